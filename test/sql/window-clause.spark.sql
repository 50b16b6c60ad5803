CREATE OR REPLACE TEMPORARY VIEW m AS SELECT * FROM VALUES (null, 2L, 1.5D, date("2019-03-01"), timestamp_seconds(1551398400), "p"), (2, 2L, 1.5D, date("2019-03-01"), timestamp_seconds(1551398400), "p"), (2, 5L, 3.25D, date("2019-03-03"), timestamp_seconds(1551598400), "p"), (4, 4147483650L, 90.002D, date("2021-11-30"), timestamp_seconds(1638230400), "p"), (2, null, 1.0D, date("2019-03-01"), timestamp_seconds(1551398400), "q"), (3, 7L, 4.4D, date("2019-03-04"), timestamp_seconds(1551698400), "q"), (5, 4147483650L, 90.002D, date("2021-11-30"), timestamp_seconds(1638230400), "q"), (null, null, null, null, null, null), (5, 2L, 1.0D, date("2019-03-01"), timestamp_seconds(1551398400), null) AS m(i, l, d, dt, ts, g);
--> ok

-- One window may stand for another, but not at second hand.
select i, sum(i) over w2 from m window w as (partition by g), w2 as w;
--> struct<i:int,sum(i) OVER (PARTITION BY g ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING):bigint>
--> |NULL|5  |
--> |5   |5  |
--> |NULL|8  |
--> |2   |8  |
--> |2   |8  |
--> |4   |8  |
--> |2   |10 |
--> |3   |10 |
--> |5   |10 |

select i, sum(i) over w3 from m window w as (partition by g), w2 as w, w3 as w2;
--> error INVALID_SQL_SYNTAX

select i from m window w2 as nope;
--> error INVALID_SQL_SYNTAX

-- The clause reaches the queries in FROM, but no other subquery.
select * from (select sum(i) over w s from m) window w as ();
--> struct<s:bigint>
--> |23 |
--> |23 |
--> |23 |
--> |23 |
--> |23 |
--> |23 |
--> |23 |
--> |23 |
--> |23 |

select (select max(i) over w from m limit 1) from m window w as ();
--> error MISSING_WINDOW_SPECIFICATION

with c as (select i, sum(i) over w s from m) select * from c window w as (order by i);
--> error MISSING_WINDOW_SPECIFICATION

-- A frame's bound is made of literals.
select i, count(i) over (order by i rows between 1 + 1 preceding and current row) from m order by i;
--> struct<i:int,count(i) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN (1 + 1) PRECEDING AND CURRENT ROW):bigint>
--> |NULL|0  |
--> |NULL|0  |
--> |2   |1  |
--> |2   |2  |
--> |2   |3  |
--> |3   |3  |
--> |4   |3  |
--> |5   |3  |
--> |5   |3  |

select i, count(i) over (order by i rows between i preceding and current row) from m;
--> error INVALID_SQL_SYNTAX

select ts, count(*) over (order by ts range between make_interval(0,1,0,1) preceding and current row) from m;
--> error INVALID_SQL_SYNTAX

-- approximately
select ts, avg(ts) over (partition by g order by ts range between current row and interval 23 days 4 hours following) from m;
--> struct<ts:timestamp,avg(ts) OVER (PARTITION BY g ORDER BY ts ASC NULLS FIRST RANGE BETWEEN CURRENT ROW AND INTERVAL '23 04' DAY TO HOUR FOLLOWING):double>
--> |NULL               |NULL                |
--> |2019-03-01 00:00:00|1.5513984E9         |
--> |2019-03-01 00:00:00|1.5514650666666667E9|
--> |2019-03-01 00:00:00|1.5514650666666667E9|
--> |2019-03-03 07:33:20|1.5515984E9         |
--> |2021-11-30 00:00:00|1.6382304E9         |
--> |2019-03-01 00:00:00|1.5515484E9         |
--> |2019-03-04 11:20:00|1.5516984E9         |
--> |2021-11-30 00:00:00|1.6382304E9         |

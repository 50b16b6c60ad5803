create temp view t as select * from values (1, 1, 1.5d, 1.5, date'2020-01-31', timestamp'2020-01-31 00:00:00', 'a', 2L, true, 1y, interval 1 day, interval 1 month), (1, 2, 2.5d, 2.5, date'2020-02-29', timestamp'2020-02-01 00:00:00', 'b', 1L, false, 127y, interval 2 day, interval 2 month), (1, 4, double('nan'), null, date'2020-03-01', timestamp'2020-02-29 12:00:00', null, null, null, null, null, null), (1, 5, null, 3.0, null, null, 'c', 7L, true, 3y, interval 4 day, interval 15 month) t(g, i, d, m, dt, ts, s, l, b, y, dti, ymi);
--> ok

select i, sum(i) over (order by i range 1.5 preceding) as a, sum(i) over (order by i range '1' preceding) as b, sum(i) over (order by m desc range 0.95 preceding) as c from t;
--> struct<i:int,a:bigint,b:bigint,c:bigint>
--> |5  |9  |9  |5  |
--> |2  |3  |3  |7  |
--> |1  |1  |1  |3  |
--> |4  |4  |4  |4  |

select i, sum(i) over (order by dt range 1 preceding) as a, sum(i) over (order by dt desc range interval 29 day preceding) as b, sum(i) over (order by dt range between current row and interval 1 month following) as c from t;
--> struct<i:int,a:bigint,b:bigint,c:bigint>
--> |4  |6  |4  |4  |
--> |2  |2  |6  |6  |
--> |1  |1  |3  |3  |
--> |5  |5  |5  |5  |

select i, sum(i) over (order by ts range interval 24 hour preceding) as a, sum(i) over (order by ts desc nulls first range interval 1 month preceding) as b, sum(i) over (order by cast(ts as timestamp_ntz) range interval 1 day preceding) as c from t;
--> struct<i:int,a:bigint,b:bigint,c:bigint>
--> |5  |5  |5  |5  |
--> |1  |1  |3  |1  |
--> |2  |3  |6  |3  |
--> |4  |4  |4  |4  |

select i, sum(i) over (order by ts range make_interval(0, 1, 0, 1) preceding) as a from t;
--> error INVALID_SQL_SYNTAX

select i, sum(i) over (order by dti range interval 30 hour preceding) as a, sum(i) over (order by ymi range interval 1 year preceding) as b from t;
--> struct<i:int,a:bigint,b:bigint>
--> |4  |4  |4  |
--> |1  |1  |1  |
--> |2  |3  |3  |
--> |5  |5  |5  |

select i, sum(i) over (order by d range between 1 preceding and 1 following) as a, sum(i) over (order by d desc range between 1 following and unbounded following) as b, sum(i) over (order by float(d) range 1 preceding) as c from t;
--> struct<i:int,a:bigint,b:bigint,c:bigint>
--> |5  |5  |5  |5  |
--> |1  |3  |5  |1  |
--> |2  |3  |6  |3  |
--> |4  |4  |12 |4  |

select i, sum(i) over (order by i range null preceding) as a, sum(i) over (order by l range between current row and null following) as b from t;
--> struct<i:int,a:bigint,b:bigint>
--> |4  |7  |4   |
--> |2  |3  |NULL|
--> |1  |1  |NULL|
--> |5  |12 |NULL|

select sum(i) over (order by s range 1 preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by b range 1 preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by dt range 1L preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by dt range interval 30 hour preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by ts range 1 preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by ts range between interval 1 day preceding and interval 1 hour following) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by y range 200 preceding) from t;
--> error CAST_OVERFLOW

select sum(i) over (order by m range 10 preceding) from t;
--> error NUMERIC_VALUE_OUT_OF_RANGE

select sum(i) over (order by y range between current row and 1 following) from t;
--> error BINARY_ARITHMETIC_OVERFLOW

-- The last row's bound overflows, but no row is left to compare with it.
select x, count(*) over (order by x range between current row and 1 following) as n from values (2147483646), (2147483647) v(x);
--> struct<x:int,n:bigint>
--> |2147483646|2  |
--> |2147483647|1  |

select x, count(*) over (order by x desc range between 2 preceding and 1 following) as n from values (9007199254740990), (9007199254740992), (9007199254740993), (null) v(x);
--> struct<x:bigint,n:bigint>
--> |9007199254740993|2  |
--> |9007199254740992|2  |
--> |9007199254740990|2  |
--> |NULL            |1  |

select x, count(*) over (order by x range between 0.0000000001 preceding and 9 following) as n from (select cast(x as decimal(38, 10)) as x from values (1.0000000001), (1.0000000002), (1.0000000004), (9999999999999999999999999990.5), (9999999999999999999999999990.4) v(x));
--> struct<x:decimal(38,10),n:bigint>
--> |1.0000000001                           |3  |
--> |1.0000000002                           |3  |
--> |1.0000000004                           |1  |
--> |9999999999999999999999999990.4000000000|2  |
--> |9999999999999999999999999990.5000000000|1  |

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select x, count(*) over (order by x range between 2 preceding and 2 following) as a, count(*) over (order by x desc range between 2 preceding and unbounded following) as b, count(*) over (order by x range between unbounded preceding and 2 following) as c from values (-2147483648), (-2147483647), (0), (1), (2147483646), (2147483647) v(x);
--> struct<x:int,a:bigint,b:bigint,c:bigint>
--> |2147483647 |0  |2  |4  |
--> |2147483646 |0  |1  |4  |
--> |1          |2  |1  |4  |
--> |0          |2  |1  |4  |
--> |-2147483647|0  |1  |2  |
--> |-2147483648|0  |1  |2  |

set spark.sql.session.timeZone = Europe/Berlin;
--> struct<key:string,value:string>
--> |spark.sql.session.timeZone|Europe/Berlin|

select count(*) over (order by x range interval 1 day preceding) as n from values (timestamp'2024-10-26 12:00:00'), (timestamp'2024-10-27 12:00:00') v(x);
--> struct<n:bigint>
--> |1  |
--> |2  |

-- A NULL end is not taken to come before the start.
select i, count(*) over (order by l range between 1 preceding and cast(null as int) following) n from t;
--> struct<i:int,n:bigint>
--> |4  |1  |
--> |2  |0  |
--> |1  |0  |
--> |5  |0  |

create temp view t as select * from values (1, 1, 1.5d, 1.5, date'2020-01-31', timestamp'2020-01-31 00:00:00', 'a', 2L, true, 1y, interval 1 day, interval 1 month), (1, 2, 2.5d, 2.5, date'2020-02-29', timestamp'2020-02-01 00:00:00', 'b', 1L, false, 127y, interval 2 day, interval 2 month), (1, 4, double('nan'), null, date'2020-03-01', timestamp'2020-02-29 12:00:00', null, null, null, null, null, null), (1, 5, null, 3.0, null, null, 'c', 7L, true, 3y, interval 4 day, interval 15 month) t(g, i, d, m, dt, ts, s, l, b, y, dti, ymi);
--> ok

select abs(i) over () from t;
--> error UNSUPPORTED_EXPR_FOR_WINDOW

select count(distinct i) over () from t;
--> error DISTINCT_WINDOW_FUNCTION_UNSUPPORTED

select lag(i) over () from t;
--> error WINDOW_FUNCTION_FRAME_NOT_ORDERED

select nth_value(i, 1) over () from t;
--> error WINDOW_FUNCTION_FRAME_NOT_ORDERED

select ntile(2) over (partition by g) from t;
--> error WINDOW_FUNCTION_FRAME_NOT_ORDERED

select rank() over (order by i rows between unbounded preceding and current row) as a, lead(i) over (order by i rows between 1 following and 1 following) as b from t;
--> struct<a:int,b:int>
--> |1  |2   |
--> |2  |4   |
--> |3  |5   |
--> |4  |NULL|

select rank() over (order by i range between unbounded preceding and current row) from t;
--> error *

select lag(i) over (order by i rows between 1 preceding and current row) from t;
--> error *

select median(i) over (order by i) from t;
--> error INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC

select percentile_cont(0.5) within group (order by i) over (rows 1 preceding) from t;
--> error INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC

select listagg(s) within group (order by s) over (order by i) from t;
--> error INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC

select listagg(s) within group (order by s desc) over (partition by g) as a, listagg(s) over (order by i) as b, mode(g) over (order by i) as c from t;
--> struct<a:string,b:string,c:int>
--> |cba|a  |1  |
--> |cba|ab |1  |
--> |cba|ab |1  |
--> |cba|abc|1  |

select percentile_disc(0.5) within group (order by i) over (range between unbounded preceding and unbounded following) as a from t;
--> error INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC

select sum(i) over (partition by map(1, 2)) from t;
--> error EXPRESSION_TYPE_IS_NOT_ORDERABLE

select sum(i) over (order by map(1, 2)) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (range between unbounded preceding and current row) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i, g range 1 preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i rows null preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i rows 1L preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i rows between 1 following and 1 preceding) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i range between 2 following and 1 following) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i rows between unbounded following and unbounded following) from t;
--> error DATATYPE_MISMATCH

select sum(i) over (order by i rows between current row and unbounded preceding) from t;
--> error DATATYPE_MISMATCH

select i, sum(i) over (order by i rows between 1 following and current row) as a, count(i) over (order by i range between current row and 1 preceding) as b from t;
--> struct<i:int,a:bigint,b:bigint>
--> |1  |NULL|0  |
--> |2  |NULL|0  |
--> |4  |NULL|0  |
--> |5  |NULL|0  |

select i, sum(i) over (order by i rows between 2147483647 preceding and 2147483647 following) as a, count(*) over (order by i rows between 2147483646 following and 2147483647 following) as b from t;
--> struct<i:int,a:bigint,b:bigint>
--> |1  |12 |0  |
--> |2  |12 |0  |
--> |4  |12 |0  |
--> |5  |12 |0  |

select count(*) as n, max(r) as most from (select count(*) over (order by rand(7) range between 2 preceding and 2 following) as r from range(50));
--> struct<n:bigint,most:bigint>
--> |50 |50 |

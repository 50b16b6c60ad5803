create temp view t as select * from values (1, 1, 1.5d, 1.5, date'2020-01-31', timestamp'2020-01-31 00:00:00', 'a', 2L, true, 1y, interval 1 day, interval 1 month), (1, 2, 2.5d, 2.5, date'2020-02-29', timestamp'2020-02-01 00:00:00', 'b', 1L, false, 127y, interval 2 day, interval 2 month), (1, 4, double('nan'), null, date'2020-03-01', timestamp'2020-02-29 12:00:00', null, null, null, null, null, null), (1, 5, null, 3.0, null, null, 'c', 7L, true, 3y, interval 4 day, interval 15 month) t(g, i, d, m, dt, ts, s, l, b, y, dti, ymi);
--> ok

select i, lag(s, 1, 5) over (order by i) as a, lead(dt, 1, '1999-01-01') over (order by i) as b, lag(m, 2, 1) over (order by i) as c, lag(array(i), 1, array()) over (order by i) as d, lag(null) over (order by i) as e from t;
--> struct<i:int,a:string,b:date,c:decimal(2,1),d:array<int>,e:void>
--> |1  |5   |2020-02-29|1.0|[] |NULL|
--> |2  |a   |2020-03-01|1.0|[1]|NULL|
--> |4  |b   |NULL      |1.5|[2]|NULL|
--> |5  |NULL|1999-01-01|2.5|[4]|NULL|

select i, lag(s, 0) ignore nulls over (order by i) as a, lead(s, 2, 'none') ignore nulls over (order by i) as b, lag(i, 2147483647) over (order by i) as c, lead(i, 2147483647) over (order by i) as d from t;
--> struct<i:int,a:string,b:string,c:int,d:int>
--> |1  |a   |c   |NULL|NULL|
--> |2  |b   |none|NULL|NULL|
--> |4  |NULL|none|NULL|NULL|
--> |5  |c   |none|NULL|NULL|

select lag(i, g) over (order by i) from t;
--> error DATATYPE_MISMATCH

select lag(i, 1, 'x') over (order by i) from t;
--> error CAST_INVALID_INPUT

select lag(i, 1, dt) over (order by i) from t;
--> error DATATYPE_MISMATCH

select lag(i, 1, 2, 3, 4) over (order by i) from t;
--> error WRONG_NUM_ARGS

select i, lag(s, 1, null, true) over (order by i) as a from t;
--> struct<i:int,a:string>
--> |1  |NULL|
--> |2  |a   |
--> |4  |b   |
--> |5  |b   |

select i, nth_value(s, 3, true) over (order by i) as a from t;
--> struct<i:int,a:string>
--> |1  |NULL|
--> |2  |NULL|
--> |4  |NULL|
--> |5  |c   |

select nth_value(i, g) over (order by i) from t;
--> error DATATYPE_MISMATCH

select nth_value(i, null) over (order by i) from t;
--> error DATATYPE_MISMATCH

select nth_value(i, -1) over (order by i) from t;
--> error DATATYPE_MISMATCH

select i, ntile(3) over (order by i) as a, ntile(2147483647) over (order by i) as b, nth_value(i, 2147483647) over (order by i) as c from t;
--> struct<i:int,a:int,b:int,c:int>
--> |1  |1  |1  |NULL|
--> |2  |1  |2  |NULL|
--> |4  |2  |3  |NULL|
--> |5  |3  |4  |NULL|

select ntile(2L) over (order by i) from t;
--> error DATATYPE_MISMATCH

select ntile(g) over (order by i) from t;
--> error DATATYPE_MISMATCH

select ntile(-1) over (order by i) from t;
--> error DATATYPE_MISMATCH

select row_number(i) over (order by i) from t;
--> error WRONG_NUM_ARGS

select cume_dist(i) over (order by i) from t;
--> error WRONG_NUM_ARGS

select rank() ignore nulls over (order by i) from t;
--> error INVALID_SQL_SYNTAX

select i, counter_diff(i) over (order by i), counter_diff(m, ts) over (order by i) as a, counter_diff(y) over (order by i) as b, counter_diff(l) over (partition by b order by i) as c from t;
--> struct<i:int,counter_diff(i) OVER (ORDER BY i ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW):int,a:decimal(2,1),b:tinyint,c:bigint>
--> |4  |2   |NULL|NULL|NULL|
--> |2  |1   |NULL|126 |NULL|
--> |1  |NULL|NULL|NULL|NULL|
--> |5  |1   |0.5 |NULL|5   |

select i, counter_diff(d) over (order by i) as a, counter_diff(float(i / 10)) over (order by i) as b, counter_diff(value => i, start_time => cast(ts as timestamp_ntz)) over (order by i) as c from t;
--> struct<i:int,a:double,b:float,c:int>
--> |1  |NULL|NULL       |NULL|
--> |2  |1.0 |0.1        |NULL|
--> |4  |NaN |0.2        |NULL|
--> |5  |NULL|0.099999994|1   |

select i, counter_diff(cast(m as decimal(38, 10))) over (order by i) as a from t;
--> struct<i:int,a:decimal(38,10)>
--> |1  |NULL        |
--> |2  |1.0000000000|
--> |4  |NULL        |
--> |5  |0.5000000000|

select i, counter_diff(i, null) over (order by i) as a from t;
--> struct<i:int,a:int>
--> |1  |NULL|
--> |2  |1   |
--> |4  |2   |
--> |5  |1   |

select counter_diff(null) over (order by i) as a from t;
--> struct<a:double>
--> |NULL|
--> |NULL|
--> |NULL|
--> |NULL|

select counter_diff(i, dt) over (order by i) as a from t;
--> error DATATYPE_MISMATCH

select counter_diff(s) over (order by i) from t;
--> error DATATYPE_MISMATCH

select counter_diff(-i) over (order by i) from t;
--> error COUNTER_DIFF_NEGATIVE_COUNTER_VALUE

select counter_diff(i, ts) over (order by i desc) from t;
--> error COUNTER_DIFF_START_TIME_DECREASED

select counter_diff(i) over () from t;
--> error WINDOW_FUNCTION_FRAME_NOT_ORDERED

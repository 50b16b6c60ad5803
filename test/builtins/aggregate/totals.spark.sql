create temp view t as select * from values
  (1, 1, 1.50, 2.5F, 'a', date'2020-01-01', interval 1 month, interval 1 second, true, array(1)),
  (1, 2, 2.25, 1F, 'é', date'2020-01-04', interval 2 month, interval 2 second, false, array(2, 1)),
  (1, 7, -0.33, 4F, '', date'2020-03-01', interval 8 month, interval 9 second, true, array(null)),
  (2, 2, null, null, null, null, null, null, null, null) t(g, i, m, f, s, d, ym, dt, b, a);
--> ok

select g, sum(i), sum(m), sum(f), sum(ym), sum(dt), sum(null), sum('1'), sum(distinct i), try_sum(m) from t group by g;
--> struct<g:int,sum(i):bigint,sum(m):decimal(13,2),sum(f):double,sum(ym):interval month,sum(dt):interval second,sum(NULL):double,sum(1):double,sum(DISTINCT i):bigint,try_sum(m):decimal(13,2)>
--> |1  |10 |3.42|7.5 |INTERVAL '11' MONTH|INTERVAL '12' SECOND|NULL|3.0|10 |3.42|
--> |2  |2  |NULL|NULL|NULL               |NULL                |NULL|1.0|2  |NULL|

select g, avg(i), avg(m), avg(f), avg(ym), avg(dt), avg(null), mean(i), try_avg(m) from t group by g;
--> struct<g:int,avg(i):double,avg(m):decimal(7,6),avg(f):double,avg(ym):interval year to month,avg(dt):interval day to second,avg(NULL):double,mean(i):double,try_avg(m):decimal(7,6)>
--> |1  |3.3333333333333335|1.140000|2.5 |INTERVAL '0-4' YEAR TO MONTH|INTERVAL '0 00:00:04' DAY TO SECOND|NULL|3.3333333333333335|1.140000|
--> |2  |2.0               |NULL    |NULL|NULL                        |NULL                               |NULL|2.0               |NULL    |

select sum(i), avg(m), count(i), count(*), count_if(b), max(s), collect_list(i) from t where false;
--> struct<sum(i):bigint,avg(m):decimal(7,6),count(i):bigint,count(1):bigint,count_if(b):bigint,max(s):string,collect_list(i):array<int>>
--> |NULL|NULL|0  |0  |0  |NULL|[] |

select count(i, m), count(distinct i, m), count(*), count(null), count_if(null), count_if(b), regr_count(i, m) from t;
--> struct<count(i, m):bigint,count(DISTINCT i, m):bigint,count(1):bigint,count(NULL):bigint,count_if(NULL):bigint,count_if(b):bigint,regr_count(i, m):bigint>
--> |3  |3  |4  |0  |0  |2  |3  |

select sum(i) filter (where b), count(distinct i) filter (where b), avg(m) filter (where i > 100) from t;
--> struct<sum(i) FILTER (WHERE b):bigint,count(DISTINCT i) FILTER (WHERE b):bigint,avg(m) FILTER (WHERE (i > 100)):decimal(7,6)>
--> |8  |2  |NULL|

select avg(x), avg(-x) from (select cast(if(id = 0, 0.07, 0) as decimal(3, 2)) x from range(32));
--> struct<avg(x):decimal(7,6),avg((- x)):decimal(7,6)>
--> |0.002188|-0.002188|

select sum(x), avg(x) from values (9007199254740991), (2), (9007199254740993), (-7) t(x);
--> struct<sum(x):bigint,avg(x):double>
--> |18014398509481979|4.503599627370494E15|

select sum(x), avg(x) from values (1e308), (1e308), (-1e308) t(x);
--> struct<sum(x):double,avg(x):double>
--> |Infinity|Infinity|

select sum(x), avg(x) from values (double('NaN')), (1) t(x);
--> struct<sum(x):double,avg(x):double>
--> |NaN|NaN|

select avg(timestamp'2020-01-01 00:00:00');
--> struct<avg(TIMESTAMP '2020-01-01 00:00:00'):double>
--> |1.5778368E9|

select sum(b) from t;
--> error DATATYPE_MISMATCH

select sum(d) from t;
--> error DATATYPE_MISMATCH

select count() from t;
--> error WRONG_NUM_ARGS

select sum(x) from values (9223372036854775807), (1) t(x);
--> error ARITHMETIC_OVERFLOW

select try_sum(x), try_avg(x) from values (9223372036854775807), (1) t(x);
--> struct<try_sum(x):bigint,try_avg(x):double>
--> |NULL|4.6116860184273879E18|

select sum(x) from values (99999999999999999999999999999999999999), (1) t(x);
--> error ARITHMETIC_OVERFLOW

select try_sum(x), try_avg(x) from values (99999999999999999999999999999999999999), (1) t(x);
--> struct<try_sum(x):decimal(38,0),try_avg(x):decimal(38,4)>
--> |NULL|NULL|

select avg(cast(m as decimal(38, 36))) from t;
--> error NUMERIC_VALUE_OUT_OF_RANGE

select sum(x) from values (interval 2147483647 month), (interval 1 month) t(x);
--> error INTERVAL_ARITHMETIC_OVERFLOW

select try_sum(x), try_avg(x) from values (interval 2147483647 month), (interval 1 month) t(x);
--> struct<try_sum(x):interval month,try_avg(x):interval year to month>
--> |NULL|NULL|

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select sum(x) from values (9223372036854775807), (2) t(x);
--> struct<sum(x):bigint>
--> |-9223372036854775807|

select sum(x), avg(x) from values (99999999999999999999999999999999999999), (1) t(x);
--> struct<sum(x):decimal(38,0),avg(x):decimal(38,4)>
--> |NULL|NULL|

select sum(s), avg(s) from t;
--> struct<sum(s):double,avg(s):double>
--> |NULL|NULL|

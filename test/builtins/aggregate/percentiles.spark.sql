create temp view t as select * from values
  (1, 1, 1.50, 2.5F, 'a', date'2020-01-01', interval 1 month, interval 1 second, true, array(1)),
  (1, 2, 2.25, 1F, 'é', date'2020-01-04', interval 2 month, interval 2 second, false, array(2, 1)),
  (1, 7, -0.33, 4F, '', date'2020-03-01', interval 8 month, interval 9 second, true, array(null)),
  (2, 2, null, null, null, null, null, null, null, null) t(g, i, m, f, s, d, ym, dt, b, a);
--> ok

select percentile(id, 0.7), percentile(id, 0.999), percentile(id, array(0.1, 0.3, 0.5, 0.6, 0.9)) from range(1, 5);
--> struct<percentile(id, 0.7, 1):double,percentile(id, 0.999, 1):double,percentile(id, array(0.1, 0.3, 0.5, 0.6, 0.9), 1):array<double>>
--> |3.0999999999999996|3.997|[1.3, 1.9, 2.5, 2.8, 3.7]|

select g, percentile(m, 0.3), percentile(ym, 0.3), percentile(dt, array(0.3)), median(m), median(dt), percentile(f, 0.3, i) from t group by g;
--> struct<g:int,percentile(m, 0.3, 1):double,percentile(ym, 0.3, 1):interval year to month,percentile(dt, array(0.3), 1):array<interval day to second>,median(m):double,median(dt):interval day to second,percentile(f, 0.3, i):double>
--> |1  |0.768|INTERVAL '0-1' YEAR TO MONTH|[INTERVAL '0 00:00:01.6' DAY TO SECOND]|1.5 |INTERVAL '0 00:00:02' DAY TO SECOND|3.55|
--> |2  |NULL |NULL                        |NULL                                   |NULL|NULL                               |NULL|

select percentile('1', 0.5), percentile(i, '0.5'), percentile(i, array()), percentile(null, 0.5), percentile(distinct i, 0.5), percentile(i, 0.5, 0) from t;
--> struct<percentile(1, 0.5, 1):double,percentile(i, 0.5, 1):double,percentile(i, array(), 1):array<double>,percentile(NULL, 0.5, 1):double,percentile(DISTINCT i, 0.5, 1):double,percentile(i, 0.5, 0):double>
--> |1.0|2.0|NULL|NULL|2.0|NULL|

select percentile(x, array(0, 0.4, 0.6, 1)) from values (1), (double('NaN')), (double('Infinity')), (-2.5) t(x);
--> struct<percentile(x, array(0, 0.4, 0.6, 1), 1):array<double>>
--> |[-2.5, Infinity, Infinity, NaN]|

select percentile(x, 0.37), percentile_approx(x, 0.5) from values (9007199254740992), (9007199254740993), (9007199254740995) t(x);
--> struct<percentile(x, 0.37, 1):double,percentile_approx(x, 0.5, 10000):bigint>
--> |9.007199254740992E15|9007199254740992|

select id % 3, percentile(id * 7919 % 1009, array(0.01, 0.5, 0.501, 0.99)), median(-id) from range(9000) group by 1;
--> struct<(id % 3):bigint,percentile(((id * 7919) % 1009), array(0.01, 0.5, 0.501, 0.99), 1):array<double>,median((- id)):double>
--> |0  |[10.0, 504.5, 505.499, 998.0099999999998]             |-4498.5|
--> |1  |[9.990000000000002, 504.5, 505.499, 998.0099999999998]|-4499.5|
--> |2  |[9.990000000000002, 503.5, 504.499, 998.0099999999998]|-4500.5|

select percentile(i, 0.3, 1.9) from t;
--> error DATATYPE_MISMATCH

select percentile(i, 0.3, -1) from t;
--> error NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION

select percentile(i, array(0.5, null)) from t;
--> error DATATYPE_MISMATCH

select percentile(i, 1.01) from t;
--> error DATATYPE_MISMATCH

select percentile(i, null) from t;
--> error DATATYPE_MISMATCH

select percentile(i, f) from t;
--> error DATATYPE_MISMATCH

select percentile_approx(m, 0.75), percentile_approx(d, 0.5), approx_percentile(dt, array(0, 1), 100), percentile_approx('1', 0.5), percentile_approx(f, 0.5), percentile_approx(i, array()), percentile_approx(null, 0.5) from t;
--> struct<percentile_approx(m, 0.75, 10000):decimal(3,2),percentile_approx(d, 0.5, 10000):date,approx_percentile(dt, array(0, 1), 100):array<interval second>,percentile_approx(1, 0.5, 10000):double,percentile_approx(f, 0.5, 10000):float,percentile_approx(i, array(), 10000):array<int>,percentile_approx(NULL, 0.5, 10000):double>
--> |2.25|2020-01-04|[INTERVAL '01' SECOND, INTERVAL '09' SECOND]|1.0|2.5|NULL|NULL|

select percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100) from range(51);
--> struct<percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100):array<bigint>>
--> |[0, 0, 11, 24, 48, 50]|

select percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100) from range(50);
--> struct<percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100):array<bigint>>
--> |[0, 0, 12, 24, 48, 49]|

select percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100) from range(100);
--> struct<percentile_approx(id, array(0.005, 0.02, 0.25, 0.5, 0.98, 0.995), 100):array<bigint>>
--> |[0, 0, 23, 48, 96, 99]|

select percentile_approx(id, array(0.1, 0.5, 0.77)) from range(7000);
--> struct<percentile_approx(id, array(0.1, 0.5, 0.77), 10000):array<bigint>>
--> |[698, 3498, 5388]|

select percentile_approx(i, 0.5, 0) from t;
--> error DATATYPE_MISMATCH

select percentile_cont(0.3) within group (order by i), percentile_cont(0.3) within group (order by m desc), percentile_cont(0.5) within group (order by string(i)) from t;
--> struct<percentile_cont(0.3) WITHIN GROUP (ORDER BY i):double,percentile_cont(0.3) WITHIN GROUP (ORDER BY m DESC):double,percentile_cont(0.5) WITHIN GROUP (ORDER BY i):double>
--> |1.9|1.8|2.0|

select percentile_disc(0.25) within group (order by i desc), percentile_disc(0.3) within group (order by ym), percentile_disc(array(0, 0.34, 1)) within group (order by m asc nulls last) from t;
--> struct<percentile_disc(0.25) WITHIN GROUP (ORDER BY i DESC):double,percentile_disc(0.3) WITHIN GROUP (ORDER BY ym):interval year to month,percentile_disc(array(0, 0.34, 1)) WITHIN GROUP (ORDER BY m):array<double>>
--> |7.0|INTERVAL '0-1' YEAR TO MONTH|[-0.33, 1.5, 2.25]|

select percentile_cont(0.3) from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select percentile_cont(distinct 0.3) within group (order by i) from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select percentile_cont(0.3) within group (order by i, m) from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

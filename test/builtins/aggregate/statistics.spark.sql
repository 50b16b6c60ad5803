create temp view t as select * from values
  (1, 1, 1.50, 2.5F, 'a', date'2020-01-01', interval 1 month, interval 1 second, true, array(1)),
  (1, 2, 2.25, 1F, 'é', date'2020-01-04', interval 2 month, interval 2 second, false, array(2, 1)),
  (1, 7, -0.33, 4F, '', date'2020-03-01', interval 8 month, interval 9 second, true, array(null)),
  (2, 2, null, null, null, null, null, null, null, null) t(g, i, m, f, s, d, ym, dt, b, a);
--> ok

-- approximately
select g, variance(i), var_pop(m), stddev(f), stddev_pop(i), std(i), skewness(i), kurtosis(i) from t group by g;
--> struct<g:int,variance(i):double,var_pop(m):double,stddev(f):double,stddev_pop(i):double,std(i):double,skewness(i):double,kurtosis(i):double>
--> |1  |10.333333333333334|1.1742000000000001|1.5 |2.6246692913372702|3.2145502536643185|0.6309038567106235|-1.4999999999999993|
--> |2  |NULL              |NULL              |NULL|0.0               |NULL              |NULL              |NULL               |

-- approximately
select g, corr(i, m), covar_pop(i, m), covar_samp(i, f), regr_slope(i, m), regr_intercept(i, m), regr_r2(i, m) from t group by g;
--> struct<g:int,corr(i, m):double,covar_pop(i, m):double,covar_samp(i, f):double,regr_slope(i, m):double,regr_intercept(i, m):double,regr_r2(i, m):double>
--> |1  |-0.9036234551553403|-2.5700000000000003|3.75|-2.188724237778913|5.828478964401294|0.8165353487068753|
--> |2  |NULL               |NULL               |NULL|NULL              |NULL             |NULL              |

-- approximately
select g, regr_sxx(i, m), regr_syy(i, m), regr_sxy(i, m), regr_avgx(i, m), regr_avgy(i, m), regr_avgx(m, i) from t group by g;
--> struct<g:int,regr_sxx(i, m):double,regr_syy(i, m):double,regr_sxy(i, m):double,regr_avgx(i, m):decimal(7,6),regr_avgy(i, m):double,regr_avgx(m, i):double>
--> |1  |3.5226000000000006|20.666666666666668|-7.710000000000001|1.140000|3.3333333333333335|3.3333333333333335|
--> |2  |NULL              |NULL              |NULL              |NULL    |NULL              |NULL              |

select corr(i, 1), regr_slope(i, 1), regr_r2(1, i), regr_r2(i, 1), regr_intercept(i, 1), skewness(1), kurtosis(1) from t;
--> struct<corr(i, 1):double,regr_slope(i, 1):double,regr_r2(1, i):double,regr_r2(i, 1):double,regr_intercept(i, 1):double,skewness(1):double,kurtosis(1):double>
--> |NULL|NULL|1.0|NULL|NULL|NULL|NULL|

select variance(x), var_pop(x), skewness(x), corr(x, x) from values (1), (double('Infinity')) t(x);
--> struct<variance(x):double,var_pop(x):double,skewness(x):double,corr(x, x):double>
--> |NaN|NaN|NaN|NaN|

select var_pop(x), stddev(x) from values (100000003), (100000005), (100000004) t(x);
--> struct<var_pop(x):double,stddev(x):double>
--> |0.6666666666666666|1.0|

select stddev(d) from t;
--> error DATATYPE_MISMATCH

select approx_count_distinct(i), approx_count_distinct(s), approx_count_distinct(m, 0.1), approx_count_distinct(a) from t;
--> struct<approx_count_distinct(i):bigint,approx_count_distinct(s):bigint,approx_count_distinct(m):bigint,approx_count_distinct(a):bigint>
--> |3  |3  |3  |3  |

select approx_count_distinct(id), approx_count_distinct(id % 100), approx_count_distinct(id % 450), approx_count_distinct(id % 1000), approx_count_distinct(string(id % 2000)), approx_count_distinct(id, 0.01), approx_count_distinct(id, 0.2) from range(5000);
--> struct<approx_count_distinct(id):bigint,approx_count_distinct((id % 100)):bigint,approx_count_distinct((id % 450)):bigint,approx_count_distinct((id % 1000)):bigint,approx_count_distinct((id % 2000)):bigint,approx_count_distinct(id):bigint,approx_count_distinct(id):bigint>
--> |4671|103|437|1026|1937|4957|4700|

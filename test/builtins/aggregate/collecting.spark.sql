create temp view t as select * from values
  (1, 1, 1.50, 2.5F, 'a', date'2020-01-01', interval 1 month, interval 1 second, true, array(1)),
  (1, 2, 2.25, 1F, 'é', date'2020-01-04', interval 2 month, interval 2 second, false, array(2, 1)),
  (1, 7, -0.33, 4F, '', date'2020-03-01', interval 8 month, interval 9 second, true, array(null)),
  (2, 2, null, null, null, null, null, null, null, null) t(g, i, m, f, s, d, ym, dt, b, a);
--> ok

select g, collect_list(s), array_agg(i), collect_list(s) respect nulls, sort_array(collect_set(i)), sort_array(collect_set(s) respect nulls), sort_array(collect_union(a)) from t group by g;
--> struct<g:int,collect_list(s):array<string>,collect_list(i):array<int>,collect_list(s) RESPECT NULLS:array<string>,sort_array(collect_set(i), true):array<int>,sort_array(collect_set(s) RESPECT NULLS, true):array<string>,sort_array(collect_union(a), true):array<int>>
--> |1  |[a, é, ]|[1, 2, 7]|[a, é, ]|[1, 2, 7]|[, a, é]|[1, 2]|
--> |2  |[]      |[2]      |[NULL]  |[2]      |[NULL]  |[]    |

select sort_array(collect_list(distinct i)), size(collect_set(double('NaN'))), size(collect_set(x'01')) from t;
--> struct<sort_array(collect_list(DISTINCT i), true):array<int>,size(collect_set(NaN)):int,size(collect_set(X'01')):int>
--> |[1, 2, 7]|1  |1  |

select collect_set(map(1, 2));
--> error DATATYPE_MISMATCH

select listagg(s), string_agg(i, '-'), listagg(x'01', x'02'), listagg(s, null) from t;
--> struct<listagg(s, NULL):string,string_agg(i, -):string,listagg(X'01', X'02'):binary,listagg(s, NULL):string>
--> |aé |1-2-7-2|[01 02 01 02 01 02 01]|aé |

select listagg(distinct i) within group (order by i desc) from t;
--> struct<listagg(DISTINCT i, NULL) WITHIN GROUP (ORDER BY i DESC NULLS LAST):string>
--> |721|

select g, listagg(s, ',') within group (order by b desc nulls first, i desc) from t group by g;
--> struct<g:int,listagg(s, ,) WITHIN GROUP (ORDER BY b DESC NULLS FIRST, i DESC NULLS LAST):string>
--> |1  |,a,é|
--> |2  |NULL|

select listagg(distinct s) within group (order by i) from t;
--> error INVALID_WITHIN_GROUP_EXPRESSION

select listagg(s, s) from t;
--> error DATATYPE_MISMATCH

select listagg(s, x'01') from t;
--> error DATATYPE_MISMATCH

-- The two zeros are one value.
select sort_array(collect_set(x)) from values (double('nan')), (double('nan')), (-0.0d), (0.0d) t(x);
--> struct<sort_array(collect_set(x), true):array<double>>
--> |[0.0, NaN]|

select max(x), min(x), count(distinct x), mode(x, true) from values (double('nan')), (1d), (-0.0d), (0.0d) t(x);
--> struct<max(x):double,min(x):double,count(DISTINCT x):bigint,mode() WITHIN GROUP (ORDER BY x DESC):double>
--> |NaN|-0.0|3  |0.0|

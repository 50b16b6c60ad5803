create temp view t as select * from values (1, 10), (2, 5), (3, 30) t(k, v);
--> ok

-- A name that the list has twice can be ordered by only if the input has it once.
select k x, v x from t order by x;
--> error UNRESOLVED_COLUMN

select -k v, k v from t order by v;
--> struct<v:int,v:int>
--> |-2 |2  |
--> |-1 |1  |
--> |-3 |3  |

select k from t order by map(k, v);
--> error DATATYPE_MISMATCH

-- A lambda may read an aggregate, but a window cannot read the lambda's parameter.
select transform(array(1), x -> x + sum(v)) from t;
--> struct<transform(array(1), lambdafunction((namedlambdavariable() + sum(v)), namedlambdavariable())):array<bigint>>
--> |[46]|

select transform(array(1), x -> sum(x) over ()) from t;
--> error MISSING_ATTRIBUTES

-- A time bucket that is grouped by goes by the name window.
select window.start, count(*) from t group by window(timestamp_seconds(v + (select 1)), '10 seconds') order by window.start;
--> struct<start:timestamp,count(1):bigint>
--> |1970-01-01 00:00:00|1  |
--> |1970-01-01 00:00:10|1  |
--> |1970-01-01 00:00:30|1  |

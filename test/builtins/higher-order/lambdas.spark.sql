create temp view t as select * from values (1, array(3, null, 1), map('a', 1, 'b', null)), (2, array(), map()), (3, null, null), (4, array(8), map('c', 5)) t(id, a, m);
--> ok

select id, transform(a, x -> x + id), transform(a, (x, i) -> i), filter(a, x -> x > 1), filter(a, (x, i) -> i > 0), transform(a, x -> transform(a, y -> x * y)) from t;
--> struct<id:int,transform(a, lambdafunction((namedlambdavariable() + id), namedlambdavariable())):array<int>,transform(a, lambdafunction(namedlambdavariable(), namedlambdavariable(), namedlambdavariable())):array<int>,filter(a, lambdafunction((namedlambdavariable() > 1), namedlambdavariable())):array<int>,filter(a, lambdafunction((namedlambdavariable() > 0), namedlambdavariable(), namedlambdavariable())):array<int>,transform(a, lambdafunction(transform(a, lambdafunction((namedlambdavariable() * namedlambdavariable()), namedlambdavariable())), namedlambdavariable())):array<array<int>>>
--> |1  |[4, NULL, 2]|[0, 1, 2]|[3] |[NULL, 1]|[[9, NULL, 3], [NULL, NULL, NULL], [3, NULL, 1]]|
--> |2  |[]          |[]       |[]  |[]       |[]                                              |
--> |3  |NULL        |NULL     |NULL|NULL     |NULL                                            |
--> |4  |[12]        |[0]      |[8] |[]       |[[64]]                                          |

select id, exists(a, x -> x > 2), exists(a, x -> x > 5), forall(a, x -> x > 0), forall(a, x -> x > 2), filter(a, x -> null) from t;
--> struct<id:int,exists(a, lambdafunction((namedlambdavariable() > 2), namedlambdavariable())):boolean,exists(a, lambdafunction((namedlambdavariable() > 5), namedlambdavariable())):boolean,forall(a, lambdafunction((namedlambdavariable() > 0), namedlambdavariable())):boolean,forall(a, lambdafunction((namedlambdavariable() > 2), namedlambdavariable())):boolean,filter(a, lambdafunction(NULL, namedlambdavariable())):array<int>>
--> |1  |true |NULL |NULL|false|[]  |
--> |2  |false|false|true|true |[]  |
--> |3  |NULL |NULL |NULL|NULL |NULL|
--> |4  |true |true |true|true |[]  |

select id, zip_with(a, array(10, 20), (x, y) -> x + y), aggregate(a, 0, (s, x) -> s + coalesce(x, id)), reduce(a, '', (s, x) -> concat_ws('', s, x), s -> length(s)) from t;
--> struct<id:int,zip_with(a, array(10, 20), lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable())):array<int>,aggregate(a, 0, lambdafunction((namedlambdavariable() + coalesce(namedlambdavariable(), id)), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable())):int,reduce(a, , lambdafunction(concat_ws(, namedlambdavariable(), namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(length(namedlambdavariable()), namedlambdavariable())):int>
--> |1  |[13, NULL, NULL]|5   |2   |
--> |2  |[NULL, NULL]    |0   |0   |
--> |3  |NULL            |NULL|NULL|
--> |4  |[18, NULL]      |8   |1   |

select id, array_sort(a), array_sort(array_compact(a), (l, r) -> r - l) from t;
--> struct<id:int,array_sort(a, lambdafunction((IF(((namedlambdavariable() IS NULL) AND (namedlambdavariable() IS NULL)), 0, (IF((namedlambdavariable() IS NULL), 1, (IF((namedlambdavariable() IS NULL), -1, (IF((namedlambdavariable() < namedlambdavariable()), -1, (IF((namedlambdavariable() > namedlambdavariable()), 1, 0)))))))))), namedlambdavariable(), namedlambdavariable())):array<int>,array_sort(array_compact(a), lambdafunction((namedlambdavariable() - namedlambdavariable()), namedlambdavariable(), namedlambdavariable())):array<int>>
--> |1  |[1, 3, NULL]|[3, 1]|
--> |2  |[]          |[]    |
--> |3  |NULL        |NULL  |
--> |4  |[8]         |[8]   |

select id, transform_keys(m, (k, v) -> upper(k)), transform_values(m, (k, v) -> v * id), map_filter(m, (k, v) -> v > 1), map_zip_with(m, map('z', 2, 'a', 3), (k, l, r) -> l + r) from t;
--> struct<id:int,transform_keys(m, lambdafunction(upper(namedlambdavariable()), namedlambdavariable(), namedlambdavariable())):map<string,int>,transform_values(m, lambdafunction((namedlambdavariable() * id), namedlambdavariable(), namedlambdavariable())):map<string,int>,map_filter(m, lambdafunction((namedlambdavariable() > 1), namedlambdavariable(), namedlambdavariable())):map<string,int>,map_zip_with(m, map(z, 2, a, 3), lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable(), namedlambdavariable())):map<string,int>>
--> |1  |{A -> 1, B -> NULL}|{a -> 1, b -> NULL}|{}      |{a -> 4, b -> NULL, z -> NULL}   |
--> |2  |{}                 |{}                 |{}      |{z -> NULL, a -> NULL}           |
--> |3  |NULL               |NULL               |NULL    |NULL                             |
--> |4  |{C -> 5}           |{c -> 20}          |{c -> 5}|{c -> NULL, z -> NULL, a -> NULL}|

select map_zip_with(map(1, 1), map(1L, 2), (k, l, r) -> k), transform(array(1), 7), transform(null, x -> x);
--> error DATATYPE_MISMATCH

select transform(array(0), x -> if(x = 0, 0, 1 / x)), transform(array(), x -> 1 / 0D is null) is not null;
--> struct<transform(array(0), lambdafunction((IF((namedlambdavariable() = 0), 0, (1 / namedlambdavariable()))), namedlambdavariable())):array<double>,(transform(array(), lambdafunction(((1 / 0.0) IS NULL), namedlambdavariable())) IS NOT NULL):boolean>
--> |[0.0]|true|

select filter(a, x -> x) from t;
--> error DATATYPE_MISMATCH

select transform(id, x -> x) from t;
--> error DATATYPE_MISMATCH

select transform(a, (x, y, z) -> x) from t;
--> error INVALID_LAMBDA_FUNCTION_CALL

select zip_with(a, a, x -> x) from t;
--> error INVALID_LAMBDA_FUNCTION_CALL

select aggregate(a, 0, (s, x) -> s + 0.5D) from t;
--> error DATATYPE_MISMATCH

select array_sort(array(1, 2), (l, r) -> int(null));
--> error COMPARATOR_RETURNS_NULL

select array_sort(a, (l, r) -> r > l) from t;
--> error DATATYPE_MISMATCH

select transform_keys(m, (k, v) -> v) from t;
--> error NULL_MAP_KEY

select transform_keys(m, (k, v) -> 1) from t;
--> error DUPLICATED_MAP_KEY

-- The state of aggregate keeps the field names of its first value.
select aggregate(array(1, 2), named_struct('total', 0, 'n', 0), (s, x) -> (s.total + x, s.n + 1)) r;
--> struct<r:struct<total:int,n:int>>
--> |{3, 2}|

select a, transform(a, (x, i) -> x * i) t, exists(a, x -> x > 1) e, forall(a, x -> x > 0) f, aggregate(a, 0, (s, x) -> s + x) r from values (array(1, null)), (array(2, 3)), (array()), (null) t(a);
--> struct<a:array<int>,t:array<int>,e:boolean,f:boolean,r:int>
--> |[1, NULL]|[0, NULL]|NULL |NULL|NULL|
--> |[2, 3]   |[0, 3]   |true |true|5   |
--> |[]       |[]       |false|true|0   |
--> |NULL     |NULL     |NULL |NULL|NULL|

select map(), map(1, null, 2.5, 'a'), map(array(1), 2)[array(1)], map('a', 1)['b'], map(1L, 2)[1], element_at(map(1, 2), 3), try_element_at(map('é', 1), 'é'), map(double('NaN'), 1)[double('NaN')];
--> struct<map():map<void,void>,map(1, NULL, 2.5, a):map<decimal(11,1),string>,map(array(1), 2)[array(1)]:int,map(a, 1)[b]:int,map(1, 2)[1]:int,element_at(map(1, 2), 3):int,try_element_at(map(é, 1), é):int,map(NaN, 1)[NaN]:int>
--> |{} |{1.0 -> NULL, 2.5 -> a}|2  |NULL|2  |NULL|1  |1  |

select map(1, 2)[1L], map(1, 2)['1'], map(1, 2)[1.5], map(1, 2)[null];
--> struct<map(1, 2)[1]:int,map(1, 2)[1]:int,map(1, 2)[1.5]:int,map(1, 2)[NULL]:int>
--> |2  |2  |2  |NULL|

select element_at(map(1, 2), 1L), element_at(map(1, 2), 1.5D), element_at(map(1, 2), 5000000000);
--> struct<element_at(map(1, 2), 1):int,element_at(map(1, 2), 1.5):int,element_at(map(1, 2), 5000000000):int>
--> |2  |NULL|NULL|

select element_at(map(1, 2), '1');
--> error DATATYPE_MISMATCH

select map(1);
--> error WRONG_NUM_ARGS

select map(null, 1);
--> error NULL_MAP_KEY

select map(1, 2, 1, 3);
--> error DUPLICATED_MAP_KEY

select map(map(1, 2), 3);
--> error DATATYPE_MISMATCH

select map_from_arrays(array(1, 2), array('a', null)), map_from_entries(array(struct(1, 'a'), null)), map_from_entries(array(struct(1, null))), map_concat(), map_concat(map(1, 2), map(2L, 3.5)), map_concat(map(1, 2), null);
--> error DATATYPE_MISMATCH

select map_from_arrays(array(1), array());
--> error *

select map_from_entries(array(1));
--> error DATATYPE_MISMATCH

select map_concat(map(1, 2), map(1, 3));
--> error DUPLICATED_MAP_KEY

select map_keys(m), map_values(m), map_entries(m), map_contains_key(m, 2.0), map_contains_key(m, 3) from values (map(2, 'a', 1, null)), (null) t(m);
--> struct<map_keys(m):array<int>,map_values(m):array<string>,map_entries(m):array<struct<key:int,value:string>>,map_contains_key(m, 2.0):boolean,map_contains_key(m, 3):boolean>
--> |[2, 1]|[a, NULL]|[{2, a}, {1, NULL}]|true|false|
--> |NULL  |NULL     |NULL               |NULL|NULL |

select map_contains_key(map(1, 2), '1');
--> error DATATYPE_MISMATCH

select map_contains_key(map(1, 2), null);
--> error DATATYPE_MISMATCH

set spark.sql.mapKeyDedupPolicy = LAST_WIN;
--> struct<key:string,value:string>
--> |spark.sql.mapKeyDedupPolicy|LAST_WIN|

select map(1, 2, 3, 4, 1, 5), map_concat(map(1, 2), map(1, 3)), transform_keys(map(1, 2, 3, 4), (k, v) -> 0);
--> struct<map(1, 2, 3, 4, 1, 5):map<int,int>,map_concat(map(1, 2), map(1, 3)):map<int,int>,transform_keys(map(1, 2, 3, 4), lambdafunction(0, namedlambdavariable(), namedlambdavariable())):map<int,int>>
--> |{1 -> 5, 3 -> 4}|{1 -> 3}|{0 -> 4}|

select a[0], a[1L], a[null], element_at(a, -1), try_element_at(a, 3), try_element_at(a, -3), get(a, -1), get(a, 2), get(a, 1) from values (array(1, 2)), (null) t(a);
--> struct<a[0]:int,a[1]:int,a[NULL]:int,element_at(a, -1):int,try_element_at(a, 3):int,try_element_at(a, -3):int,get(a, -1):int,get(a, 2):int,get(a, 1):int>
--> |1   |2   |NULL|2   |NULL|NULL|NULL|NULL|2   |
--> |NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|NULL|

select array(1)[1];
--> error INVALID_ARRAY_INDEX

select array(1)[-1];
--> error INVALID_ARRAY_INDEX

select array(1)['0'];
--> error DATATYPE_MISMATCH

select element_at(array(1), 2);
--> error INVALID_ARRAY_INDEX_IN_ELEMENT_AT

select element_at(array(1), 0);
--> error INVALID_INDEX_OF_ZERO

select try_element_at(array(1), 0);
--> error INVALID_INDEX_OF_ZERO

select element_at(array(1), 1L);
--> error DATATYPE_MISMATCH

select element_at(array(1), 1.0);
--> error DATATYPE_MISMATCH

select element_at(array(1), '1');
--> error DATATYPE_MISMATCH

select element_at(1, 1);
--> error DATATYPE_MISMATCH

select size(null), array_size(null), size(array()), cardinality(map(1, 2));
--> struct<size(NULL):int,array_size(NULL):int,size(array()):int,cardinality(map(1, 2)):int>
--> |NULL|NULL|0  |1  |

select array_contains(array(1, null), 2), array_contains(array(1), 1.0D), array_contains(array(double('NaN')), double('NaN')), array_contains(array(array(1)), array(1)), array_contains(array(), 1), array_contains(array(1), int(null)), array_contains(array(0.0D), -0.0D);
--> struct<array_contains(array(1, NULL), 2):boolean,array_contains(array(1), 1.0):boolean,array_contains(array(NaN), NaN):boolean,array_contains(array(array(1)), array(1)):boolean,array_contains(array(), 1):boolean,array_contains(array(1), NULL):boolean,array_contains(array(0.0), -0.0):boolean>
--> |NULL|true|true|true|false|NULL|true|

select array_contains(array(1), null);
--> error DATATYPE_MISMATCH

select array_contains(array(1), '1');
--> error DATATYPE_MISMATCH

select array_contains(array(1), 1.5);
--> struct<array_contains(array(1), 1.5):boolean>
--> |false|

select array_contains(array(map(1, 2)), map(1, 2));
--> error DATATYPE_MISMATCH

select array_position(array(null, 'é'), 'é'), array_position(array(1), 2), array_remove(array(1, null, 1), 1), array_remove(array(1), int(null));
--> struct<array_position(array(NULL, é), é):bigint,array_position(array(1), 2):bigint,array_remove(array(1, NULL, 1), 1):array<int>,array_remove(array(1), NULL):array<int>>
--> |2  |0  |[NULL]|NULL|

select array_position(array(1), null);
--> struct<array_position(array(1), NULL):bigint>
--> |NULL|

select array_remove(array(1), null);
--> struct<array_remove(array(1), NULL):array<int>>
--> |NULL|

select array_join(array(1, null, 2), ','), array_join(array('a', null), '', '?'), array_join(array(), ','), array_join(array('a'), null), array_join(array('a'), ',', null);
--> struct<array_join(array(1, NULL, 2), ,):string,array_join(array(a, NULL), , ?):string,array_join(array(), ,):string,array_join(array(a), NULL):string,array_join(array(a), ,, NULL):string>
--> |1,2|a? |   |NULL|NULL|

select array_max(array(1, double('NaN'), null)), array_min(array('😀', 'ｚ')), array_max(array()), array_min(array(array(2), array(1, 3)));
--> struct<array_max(array(1, NaN, NULL)):double,array_min(array(😀, ｚ)):string,array_max(array()):void,array_min(array(array(2), array(1, 3))):array<int>>
--> |NaN|ｚ |NULL|[1, 3]|

select sort_array(array(2, null, double('NaN'), -1)), sort_array(array('b', null, 'A'), false), sort_array(array(struct(2, 'a'), struct(1, 'b'))), sort_array(shuffle(array(3, 1, 2)));
--> struct<sort_array(array(2, NULL, NaN, -1), true):array<double>,sort_array(array(b, NULL, A), false):array<string>,sort_array(array(struct(2, a), struct(1, b)), true):array<struct<col1:int,col2:string>>,sort_array(shuffle(array(3, 1, 2)), true):array<int>>
--> |[NULL, -1.0, 2.0, NaN]|[b, A, NULL]|[{1, b}, {2, a}]|[1, 2, 3]|

select sort_array(array(map(1, 2)));
--> error DATATYPE_MISMATCH

select sort_array(array(2, 1), null);
--> struct<sort_array(array(2, 1), NULL):array<int>>
--> |NULL|

select array_distinct(array(1, null, 1, null)), array_distinct(array(double('NaN'), double('NaN'), 0.0D, -0.0D)), array_distinct(array(array(1), array(1)));
--> struct<array_distinct(array(1, NULL, 1, NULL)):array<int>,array_distinct(array(NaN, NaN, 0.0, -0.0)):array<double>,array_distinct(array(array(1), array(1))):array<array<int>>>
--> |[1, NULL]|[NaN, 0.0]|[[1]]|

select array_union(array(1, null), array(2L, null, 1)), array_intersect(array(2, null, 1, 2), array(null, 2)), array_except(array(1, null, 1, 2), array(2)), array_union(array(), array('a'));
--> struct<array_union(array(1, NULL), array(2, NULL, 1)):array<bigint>,array_intersect(array(2, NULL, 1, 2), array(NULL, 2)):array<int>,array_except(array(1, NULL, 1, 2), array(2)):array<int>,array_union(array(), array(a)):array<string>>
--> |[1, NULL, 2]|[2, NULL]|[1, NULL]|[a]|

select array_union(array(1), array('a'));
--> error DATATYPE_MISMATCH

select array_union(array(1), null);
--> error DATATYPE_MISMATCH

select arrays_overlap(array(1, null), array(2)), arrays_overlap(array(null), array()), arrays_overlap(array(1, null), array(1)), arrays_overlap(array(1), array(2.5));
--> error DATATYPE_MISMATCH

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select size(null), array_size(null), array(1)[5], element_at(array(1), 2), element_at(array(1), -2);
--> struct<size(NULL):int,array_size(NULL):int,array(1)[5]:int,element_at(array(1), 2):int,element_at(array(1), -2):int>
--> |-1 |NULL|NULL|NULL|NULL|

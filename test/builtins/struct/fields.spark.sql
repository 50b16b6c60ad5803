select named_struct(), named_struct('a', 1, 'a', null), struct(1, 'x' as b, id), named_struct('x', 1).X, named_struct('x', 1)['x'] from range(1);
--> struct<named_struct():struct<>,named_struct(a, 1, a, NULL):struct<a:int,a:void>,struct(1, x AS b, id):struct<col1:int,b:string,id:bigint>,named_struct(x, 1).X:int,named_struct(x, 1).x:int>
--> |{} |{1, NULL}|{1, x, 0}|1  |1  |

select a.x, a[0].x, a['x'], m.k from values (array(named_struct('x', 1), null), map('k', 2)), (null, null) t(a, m);
--> struct<x:array<int>,a[0].x:int,a.x:array<int>,k:int>
--> |[1, NULL]|1   |[1, NULL]|2   |
--> |NULL     |NULL|NULL     |NULL|

select named_struct('a');
--> error WRONG_NUM_ARGS

select named_struct(1, 2);
--> error DATATYPE_MISMATCH

select named_struct(string(id), 2) from range(1);
--> error DATATYPE_MISMATCH

select named_struct('x', 1).y;
--> error FIELD_NOT_FOUND

select named_struct('x', 1, 'X', 2).x;
--> error AMBIGUOUS_REFERENCE_TO_FIELDS

select named_struct('x', 1)[0];
--> error INVALID_EXTRACT_FIELD_TYPE

select id.x from range(1);
--> error INVALID_EXTRACT_BASE_FIELD_TYPE

select id[0] from range(1);
--> error INVALID_EXTRACT_BASE_FIELD_TYPE

select k, m[k] v, map_contains_key(m, k) c from values (map(double('NaN'), 1, 0D, 2)) t(m), values (double('NaN')), (-0D), (1D), (null) u(k);
--> struct<k:double,v:int,c:boolean>
--> |NaN |1   |true |
--> |-0.0|2   |true |
--> |1.0 |NULL|false|
--> |NULL|NULL|NULL |

select m, m[''] e, m['😀'] f, map_keys(m) k, map_entries(m) n, size(m) s from values (map('', 1, '😀', null)), (map()), (null) t(m);
--> struct<m:map<string,int>,e:int,f:int,k:array<string>,n:array<struct<key:string,value:int>>,s:int>
--> |{ -> 1, 😀 -> NULL}|1   |NULL|[, 😀]|[{, 1}, {😀, NULL}]|2   |
--> |{}                 |NULL|NULL|[]    |[]                 |0   |
--> |NULL               |NULL|NULL|NULL  |NULL               |NULL|

select map(0D, 1, -0D, 2);
--> error DUPLICATED_MAP_KEY

select null[0];
--> struct<NULL[0]:void>
--> |NULL|

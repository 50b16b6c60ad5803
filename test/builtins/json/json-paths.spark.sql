select p, get_json_object('{"a":{"b":[1,2.50,{"c":"x"}],"n":null,"s":"é\\n","e":1e2,"big":12345678901234567890.123456789},"l":[{"k":1},{"k":"v"},{"j":2},{"k":null}],"one":[{"k":"v"}],"m":[[1,2],[3,[4]]],"x y":true,"d":1,"d":2,"z":[],"u":[null]}', p) r from values ('$'), ('$.a.b'), ('$.a.b[1]'), ('$.a.b[2].c'), ('$.a.b[9]'), ('$.a.b[-1]'), ('$.a.n'), ('$.a.s'), ('$.a.e'), ('$.a.big'), ('$.l[*].k'), ('$.l[*].j'), ('$.l[*].none'), ('$.l.k'), ('$.one[*].k'), ('$.one[*]'), ('$.m[*]'), ('$.m[*][*]'), ('$.m[*][0]'), ('$.m[0][*]'), ('$.m[1][1][*]'), ("$['x y']"), ('$.x y'), ('$["x y"]'), ('$.d'), ('$.z[*]'), ('$.u[0]'), ('$.*'), ("$['*']"), ('$..a'), ('a'), (''), ('$.'), ('$.A'), ('$[0]'), (' $.d'), ('$.a. b'), (null) t(p);
--> struct<p:string,r:string>
--> |$           |{"a":{"b":[1,2.5,{"c":"x"}],"n":null,"s":"é\n","e":100.0,"big":1.2345678901234567E19},"l":[{"k":1},{"k":"v"},{"j":2},{"k":null}],"one":[{"k":"v"}],"m":[[1,2],[3,[4]]],"x y":true,"d":1,"d":2,"z":[],"u":[null]}|
--> |$.a.b       |[1,2.5,{"c":"x"}]                                                                                                                                                                                               |
--> |$.a.b[1]    |2.5                                                                                                                                                                                                             |
--> |$.a.b[2].c  |x                                                                                                                                                                                                               |
--> |$.a.b[9]    |NULL                                                                                                                                                                                                            |
--> |$.a.b[-1]   |NULL                                                                                                                                                                                                            |
--> |$.a.n       |NULL                                                                                                                                                                                                            |
--> |$.a.s       |é\n                                                                                                                                                                                                             |
--> |$.a.e       |100.0                                                                                                                                                                                                           |
--> |$.a.big     |1.2345678901234567E19                                                                                                                                                                                           |
--> |$.l[*].k    |[1,"v"]                                                                                                                                                                                                         |
--> |$.l[*].j    |2                                                                                                                                                                                                               |
--> |$.l[*].none |NULL                                                                                                                                                                                                            |
--> |$.l.k       |NULL                                                                                                                                                                                                            |
--> |$.one[*].k  |"v"                                                                                                                                                                                                             |
--> |$.one[*]    |{"k":"v"}                                                                                                                                                                                                       |
--> |$.m[*]      |[[1,2],[3,[4]]]                                                                                                                                                                                                 |
--> |$.m[*][*]   |[1,2,3,4]                                                                                                                                                                                                       |
--> |$.m[*][0]   |[1,3]                                                                                                                                                                                                           |
--> |$.m[0][*]   |[1,2]                                                                                                                                                                                                           |
--> |$.m[1][1][*]|[4]                                                                                                                                                                                                             |
--> |$['x y']    |true                                                                                                                                                                                                            |
--> |$.x y       |true                                                                                                                                                                                                            |
--> |$["x y"]    |NULL                                                                                                                                                                                                            |
--> |$.d         |1                                                                                                                                                                                                               |
--> |$.z[*]      |NULL                                                                                                                                                                                                            |
--> |$.u[0]      |null                                                                                                                                                                                                            |
--> |$.*         |NULL                                                                                                                                                                                                            |
--> |$['*']      |NULL                                                                                                                                                                                                            |
--> |$..a        |NULL                                                                                                                                                                                                            |
--> |a           |NULL                                                                                                                                                                                                            |
--> |            |NULL                                                                                                                                                                                                            |
--> |$.          |NULL                                                                                                                                                                                                            |
--> |$.A         |NULL                                                                                                                                                                                                            |
--> |$[0]        |NULL                                                                                                                                                                                                            |
--> | $.d        |NULL                                                                                                                                                                                                            |
--> |$.a. b      |[1,2.5,{"c":"x"}]                                                                                                                                                                                               |
--> |NULL        |NULL                                                                                                                                                                                                            |

select j, get_json_object(j, '$') a, get_json_object(j, '$.a') b, get_json_object(j, '$[0]') c from values (null), (''), ('1'), ('"x"'), ('null'), ('{"a":1'), ('{"a":1} x'), ("{'a':'b'}"), ('{"a":"\t"}'), ('[ "x" ]'), ('{"a":NaN}'), ('{"a":-0}'), ('{"a":null,"a":1}') t(j);
--> struct<j:string,a:string,b:string,c:string>
--> |NULL            |NULL            |NULL|NULL|
--> |                |NULL            |NULL|NULL|
--> |1               |1               |NULL|NULL|
--> |"x"             |x               |NULL|NULL|
--> |null            |null            |NULL|NULL|
--> |{"a":1          |NULL            |NULL|NULL|
--> |{"a":1} x       |{"a":1}         |1   |NULL|
--> |{'a':'b'}       |{"a":"b"}       |b   |NULL|
--> |{"a":"\t"}      |{"a":"\t"}      |\t  |NULL|
--> |[ "x" ]         |["x"]           |NULL|x   |
--> |{"a":NaN}       |NULL            |NULL|NULL|
--> |{"a":-0}        |{"a":0}         |0   |NULL|
--> |{"a":null,"a":1}|{"a":null,"a":1}|1   |NULL|

select json_tuple('{"a":1.50,"b":"é","c":{"d": [1]},"n":null,"a2":true}', 'a', 'b', 'c', 'n', 'z', null, 'a');
--> error DATATYPE_MISMATCH

select j, x, y from values (null), (''), ('[1]'), ('{"a":1'), ('{"a":1,"a":2,"b":""}') t(j) lateral view json_tuple(j, 'a', 'b') v as x, y;
--> struct<j:string,x:string,y:string>
--> |NULL                |NULL|NULL|
--> |                    |NULL|NULL|
--> |[1]                 |NULL|NULL|
--> |{"a":1              |NULL|NULL|
--> |{"a":1,"a":2,"b":""}|2   |    |

select json_tuple('{}');
--> error WRONG_NUM_ARGS

select json_tuple('{}', 1);
--> error DATATYPE_MISMATCH

select j, json_array_length(j), json_object_keys(j) from values (null), (''), ('[]'), ('[1,[2,3],{"a":[]}]'), ('[1,2'), ('[1,]'), ('{}'), ('{"b":1,"é":{"c":2},"b":3}'), ('{"a":'), ('1'), ("{'a':1}"), ('[1] x') t(j);
--> struct<j:string,json_array_length(j):int,json_object_keys(j):array<string>>
--> |NULL                     |NULL|NULL     |
--> |                         |NULL|NULL     |
--> |[]                       |0   |NULL     |
--> |[1,[2,3],{"a":[]}]       |3   |NULL     |
--> |[1,2                     |NULL|NULL     |
--> |[1,]                     |NULL|NULL     |
--> |{}                       |NULL|[]       |
--> |{"b":1,"é":{"c":2},"b":3}|NULL|[b, é, b]|
--> |{"a":                    |NULL|NULL     |
--> |1                        |NULL|NULL     |
--> |{'a':1}                  |NULL|[a]      |
--> |[1] x                    |1   |NULL     |

select json_array_length(1);
--> error DATATYPE_MISMATCH

select json_object_keys(1);
--> error DATATYPE_MISMATCH

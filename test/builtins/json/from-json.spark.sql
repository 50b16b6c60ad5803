select from_json('{"a":1,"b":0.8,"c":"x"}', 'a int, b double') r, from_json(null, 'a int') n, from_json('', 'a int') e, from_json(' ', 'a int') s, from_json('{}', 'a int'), from_json('null', 'a int') z;
--> struct<r:struct<a:int,b:double>,n:struct<a:int>,e:struct<a:int>,s:struct<a:int>,from_json({}):struct<a:int>,z:struct<a:int>>
--> |{1, 0.8}|NULL|NULL|NULL|{NULL}|{NULL}|

select from_json('{"a":1', 'a int') a, from_json('[{"a":1}]', 'a int') b, from_json('[]', 'a int') c, from_json('1', 'a int') d, from_json('{"a":1} x', 'a int') e, from_json('{"A":1}', 'a int') f, from_json('{"a":1,"a":2}', 'a int') g, from_json('{"a":1,"b":', 'a int, b int') h;
--> struct<a:struct<a:int>,b:struct<a:int>,c:struct<a:int>,d:struct<a:int>,e:struct<a:int>,f:struct<a:int>,g:struct<a:int>,h:struct<a:int,b:int>>
--> |{NULL}|{NULL}|{NULL}|{NULL}|{1}|{NULL}|{2}|{NULL, NULL}|

select from_json('{"a":"x","b":2}', 'a int, b int') a, from_json('{"a":{"x":"q","y":1},"b":2}', 'a struct<x int,y int>, b int') b, from_json('{"a":[1,"x",3],"b":2}', 'a array<int>, b int') c, from_json('{"a":{"k":"x","l":1},"b":2}', 'a map<string,int>, b int') d, from_json('{"a":[{"x":"q","y":1},{"x":2}],"b":2}', 'a array<struct<x int,y int>>, b int') e, from_json('{"a":{"k":{"x":"q","y":1}}}', 'a map<string,struct<x int,y int>>') f;
--> struct<a:struct<a:int,b:int>,b:struct<a:struct<x:int,y:int>,b:int>,c:struct<a:array<int>,b:int>,d:struct<a:map<string,int>,b:int>,e:struct<a:array<struct<x:int,y:int>>,b:int>,f:struct<a:map<string,struct<x:int,y:int>>>>
--> |{NULL, 2}|{{NULL, 1}, 2}|{NULL, 2}|{NULL, 2}|{[{NULL, 1}, {2, NULL}], 2}|{{k -> {NULL, 1}}}|

select from_json('[1,null,3]', 'array<int>') a, from_json('[1,"x"]', 'array<int>') b, from_json('{"a":1}', 'array<struct<a int>>') c, from_json('{"a":1}', 'array<int>') d, from_json('[]', 'array<int>') e, from_json('', 'array<int>') f, from_json('[{"a":"x","b":1},{"a":2}]', 'array<struct<a int,b int>>') g, from_json('[1', 'array<int>') h;
--> struct<a:array<int>,b:array<int>,c:array<struct<a:int>>,d:array<int>,e:array<int>,f:array<int>,g:array<struct<a:int,b:int>>,h:array<int>>
--> |[1, NULL, 3]|NULL|[{1}]|NULL|[] |NULL|[{NULL, 1}, {2, NULL}]|NULL|

select from_json('{"a":1,"b":null}', 'map<string,int>');
--> struct<entries:map<string,int>>
--> |{a -> 1, b -> NULL}|

select from_json('{"a":"x","b":1}', 'map<string,int>') a, from_json('[1]', 'map<string,int>') b, from_json('{"a":{"b":"x","c":1}}', 'map<string,struct<b int,c int>>') c;
--> struct<a:map<string,int>,b:map<string,int>,c:map<string,struct<b:int,c:int>>>
--> |NULL|NULL|{a -> {NULL, 1}}|

select from_json('{"a":127,"b":128,"c":255,"d":256}', 'a tinyint, b tinyint, c tinyint, d tinyint') a, from_json('{"a":2147483648,"b":9223372036854775807,"c":9223372036854775808,"d":1.0,"e":"1","f":-0,"g":40000}', 'a int, b bigint, c bigint, d int, e int, f int, g smallint') b;
--> struct<a:struct<a:tinyint,b:tinyint,c:tinyint,d:tinyint>,b:struct<a:int,b:bigint,c:bigint,d:int,e:int,f:int,g:smallint>>
--> |{127, -128, -1, NULL}|{NULL, 9223372036854775807, NULL, NULL, NULL, 0, NULL}|

select from_json('{"a":"NaN","b":"-Infinity","c":"1.5","d":NaN,"e":+INF,"f":1e400,"g":"INF","h":-0.0,"i":0.1,"j":"+Infinity"}', 'a double, b double, c double, d double, e double, f double, g double, h double, i float, j float') r;
--> struct<r:struct<a:double,b:double,c:double,d:double,e:double,f:double,g:double,h:double,i:float,j:float>>
--> |{NaN, -Infinity, NULL, NaN, Infinity, Infinity, NULL, -0.0, 0.1, Infinity}|

select from_json('{"a":1.005,"b":"1,234.5","c":12345,"d":1e2,"e":12345678901234567890.123456789,"f":""}', 'a decimal(4,2), b decimal(6,1), c decimal(4,2), d decimal(5,1), e decimal(38,9), f decimal(3,1)') r;
--> struct<r:struct<a:decimal(4,2),b:decimal(6,1),c:decimal(4,2),d:decimal(5,1),e:decimal(38,9),f:decimal(3,1)>>
--> |{1.01, 1234.5, NULL, 100.0, 12345678901234567890.123456789, NULL}|

select from_json('{"a":1.50,"b":{"x": [1, 2.50, "\\u00e9"]},"c":true,"d":1e2,"e":"\\ud83d\\ude00\\n","f":"","g":[ ]}', 'a string, b string, c string, d string, e string, f string, g string') r;
--> struct<r:struct<a:string,b:string,c:string,d:string,e:string,f:string,g:string>>
--> |{1.5, {"x":[1,2.5,"é"]}, true, 100.0, 😀\n, , []}|

select from_json('{"a":"QUJD","b":"!","c":"","d":"true","e":false,"f":"QUI"}', 'a binary, b binary, c binary, d boolean, e boolean, f binary') r;
--> struct<r:struct<a:binary,b:binary,c:binary,d:boolean,e:boolean,f:binary>>
--> |{[41 42 43], NULL, [], NULL, false, NULL}|

select from_json('{"a":"2024-02-29","b":"2023-02-29","c":"2024-1-2 x","d":"18000","e":18000,"f":""}', 'a date, b date, c date, d date, e date, f date') a, from_json('{"a":"2024-03-10T02:30:00.123456+01:00","b":1700000000,"c":"2024-01-02","d":"2024-01-02 03:04:05Z","e":"2024-01-02T03:04:05.5","f":1}', 'a timestamp, b timestamp, c timestamp, d timestamp_ntz, e timestamp_ntz, f timestamp_ntz') b;
--> struct<a:struct<a:date,b:date,c:date,d:date,e:date,f:date>,b:struct<a:timestamp,b:timestamp,c:timestamp,d:timestamp_ntz,e:timestamp_ntz,f:timestamp_ntz>>
--> |{2024-02-29, NULL, 2024-01-02, +18000-01-01, NULL, NULL}|{2024-03-10 01:30:00.123456, 2023-11-14 22:13:20, 2024-01-02 00:00:00, NULL, 2024-01-02 03:04:05.5, NULL}|

select from_json('{"t":"26/08/2015","d":"02.01.2024","e":"2024-01-02"}', 't timestamp, d date, e date', map('timestampFormat', 'dd/MM/yyyy', 'dateFormat', 'dd.MM.yyyy')) a, from_json('{"t":"2024-03-10 02:30:00"}', 't timestamp', map('timeZone', 'America/New_York')) b;
--> struct<a:struct<t:timestamp,d:date,e:date>,b:struct<t:timestamp>>
--> |{2015-08-26 00:00:00, 2024-01-02, NULL}|{2024-03-10 07:30:00}|

select from_json('{"a":"INTERVAL \'1-2\' YEAR TO MONTH","b":"1 02:03:04"}', 'a interval year to month, b interval day to second') r;
--> struct<r:struct<a:interval year to month,b:interval day to second>>
--> |{INTERVAL '1-2' YEAR TO MONTH, INTERVAL '1 02:03:04' DAY TO SECOND}|

select from_json("{'a':1}", 'a int') a, from_json("{'a':1}", 'a int', map('allowSingleQuotes', 'false')) b, from_json('{a:1}', 'a int') c, from_json('{a:1}', 'a int', map('allowUnquotedFieldNames', 'true')) d, from_json('{"a":/* c */1}', 'a int', map('allowComments', 'true')) e, from_json('{"a":01}', 'a int') f, from_json('{"a":01}', 'a int', map('allowNumericLeadingZeros', 'true')) g, from_json('{"a":"\\q"}', 'a string') h, from_json('{"a":"\\q"}', 'a string', map('allowBackslashEscapingAnyCharacter', 'true')) i, from_json('{"a":"\t"}', 'a string') j, from_json('{"a":NaN}', 'a double', map('allowNonNumericNumbers', 'false')) k, from_json('{"a":1,}', 'a int') l;
--> struct<a:struct<a:int>,b:struct<a:int>,c:struct<a:int>,d:struct<a:int>,e:struct<a:int>,f:struct<a:int>,g:struct<a:int>,h:struct<a:string>,i:struct<a:string>,j:struct<a:string>,k:struct<a:double>,l:struct<a:int>>
--> |{1}|{NULL}|{NULL}|{1}|{1}|{NULL}|{1}|{NULL}|{q}|{NULL}|{NULL}|{NULL}|

select from_json('{"a":"x"}', 'a int, _corrupt_record string') a, from_json('{', 'a int, bad string', map('columnNameOfCorruptRecord', 'bad')) b, from_json('{"a":1}', 'a int, _corrupt_record string') c, from_json('{"a":""}', 'a int, _corrupt_record string') d;
--> struct<a:struct<a:int,_corrupt_record:string>,b:struct<a:int,bad:string>,c:struct<a:int,_corrupt_record:string>,d:struct<a:int,_corrupt_record:string>>
--> |{NULL, {"a":"x"}}|{NULL, {}|{1, NULL}|{NULL, {"a":""}}|

select from_json('{"a":"x"}', 'a int', map('mode', 'FAILFAST'));
--> error MALFORMED_RECORD_IN_PARSING

select from_json('{}', 'a int', map('mode', 'DROPMALFORMED'));
--> error PARSE_MODE_UNSUPPORTED

select from_json('1', 'int');
--> error DATATYPE_MISMATCH

select from_json('{}', 'map<int,int>');
--> error DATATYPE_MISMATCH

select from_json('{}', 1);
--> error INVALID_SCHEMA

select from_json('{}', s) from values ('a int') t(s);
--> error INVALID_SCHEMA

select from_json('{}', 'a int', 1);
--> error INVALID_OPTIONS

select from_json('{}', 'a int', map('mode', 1));
--> error INVALID_OPTIONS

select from_json('{}', 'a nothing');
--> error PARSE_SYNTAX_ERROR

select from_json(1, 'a int');
--> error DATATYPE_MISMATCH

select from_json('{"a":1}', '{"type":"struct","fields":[{"name":"a","type":"long","nullable":false,"metadata":{}}]}') a, from_json('{"a":[1]}', schema_of_json('{"a":[0]}')) b;
--> struct<a:struct<a:bigint>,b:struct<a:array<bigint>>>
--> |{1}|{[1]}|

select schema_of_json('{"b":1,"a":[1,2.5],"c":null,"d":[],"e":{},"f g":"","h":99999999999999999999,"i":[1,"x"],"j":[{"x":1},{"y":true}],"k":[1,99999999999999999999]}') a, schema_of_json('[]') b, schema_of_json('1') c, schema_of_json('{}') d, schema_of_json('[{}]') e, schema_of_json('null') f, schema_of_json('') g, schema_of_json('[{"a":1}]');
--> struct<a:string,b:string,c:string,d:string,e:string,f:string,g:string,schema_of_json([{"a":1}]):string>
--> |STRUCT<a: ARRAY<DOUBLE>, b: BIGINT, c: STRING, d: ARRAY<STRING>, `f g`: STRING, h: DECIMAL(20,0), i: ARRAY<STRING>, j: ARRAY<STRUCT<x: BIGINT, y: BOOLEAN>>, k: ARRAY<DECIMAL(20,0)>>|ARRAY<STRING>|BIGINT|STRUCT<>|ARRAY<STRUCT<>>|STRING|STRING|ARRAY<STRUCT<a: BIGINT>>|

select schema_of_json('{"a":1.50,"c":0.001}', map('prefersDecimal', 'true')) a, schema_of_json('{"a":1,"b":[true]}', map('primitivesAsString', 'true')) b, schema_of_json('{"a":null,"b":[],"c":1}', map('dropFieldIfAllNull', 'true')) c, schema_of_json('{"a":"2024-01-02T03:04:05","b":"2024-01-02"}', map('inferTimestamp', 'true')) d, schema_of_json('{"a":"1.5"}', map('prefersDecimal', 'true')) e, schema_of_json('{"a":01}', map('allowNumericLeadingZeros', 'true'));
--> struct<a:string,b:string,c:string,d:string,e:string,schema_of_json({"a":01}):string>
--> |STRUCT<a: DECIMAL(3,2), c: DECIMAL(3,3)>|STRUCT<a: STRING, b: ARRAY<STRING>>|STRUCT<c: BIGINT>|STRUCT<a: TIMESTAMP, b: TIMESTAMP>|STRUCT<a: DECIMAL(2,1)>|STRUCT<a: BIGINT>|

select schema_of_json('{"a":');
--> error *

select schema_of_json(null);
--> error DATATYPE_MISMATCH

select schema_of_json(s) from values ('{}') t(s);
--> error DATATYPE_MISMATCH

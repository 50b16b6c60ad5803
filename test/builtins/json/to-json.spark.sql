select to_json(named_struct('a', 1, 'b', null, 'c', 'é"\\\n\u0001/\u007f😀\u001f')), to_json(array(1, null)), to_json(map('a', null, 'b', 1)), to_json(cast(null as struct<a int>)) n, to_json(array()) e;
--> struct<to_json(named_struct(a, 1, b, NULL, c, é"\\n/😀)):string,to_json(array(1, NULL)):string,to_json(map(a, NULL, b, 1)):string,n:string,e:string>
--> |{"a":1,"c":"é\"\\\n\u0001/😀\u001F"}|[1,null]|{"a":null,"b":1}|NULL|[] |

select to_json(named_struct('a', 1, 'b', null), map('ignoreNullFields', 'false')) r;
--> struct<r:string>
--> |{"a":1,"b":null}|

select to_json(named_struct('f', 0.1f, 'd', 1e21, 'n', double('nan'), 'i', float('-inf'), 'z', -0.0d, 'm', 1.50, 't', 0.0000001, 'o', 0.00000000, 'l', 9223372036854775807, 'b', x'00ff41', 'y', true)) r;
--> struct<r:string>
--> |{"f":0.1,"d":1.0E21,"n":"NaN","i":"-Infinity","z":-0.0,"m":1.50,"t":1E-7,"o":0E-8,"l":9223372036854775807,"b":"AP9B","y":true}|

select to_json(named_struct('d', date'2024-02-29', 't', timestamp'2024-03-10 09:30:00.123456', 'n', timestamp_ntz'0001-01-01 00:00:00', 'y', interval '-1-2' year to month, 's', interval '36' hour, 'c', make_interval(1, 2, 0, 3))) r;
--> struct<r:string>
--> |{"d":"2024-02-29","t":"2024-03-10T09:30:00.123Z","n":"0001-01-01T00:00:00.000","y":"INTERVAL '-1-2' YEAR TO MONTH","s":"INTERVAL '36' HOUR","c":"1 years 2 months 3 days"}|

select to_json(named_struct('t', timestamp'2024-03-10 09:30:00'), map('timeZone', 'America/New_York')) a, to_json(named_struct('t', timestamp'2015-08-26 00:00:00', 'd', date'2015-08-26'), map('timestampFormat', 'dd/MM/yyyy', 'dateFormat', 'MMM d')) b;
--> struct<a:string,b:string>
--> |{"t":"2024-03-10T05:30:00.000-04:00"}|{"t":"26/08/2015","d":"Aug 26"}|

select to_json(map(1, 2)) a, to_json(map(named_struct('a', 1, 'b', 'x'), 2)) b, to_json(map(date'2024-01-02', 1)) c, to_json(map(1.5, 1)) d, to_json(map(array(1, 2), 1)) e, to_json(map(true, array(map('k', named_struct('x', 1))))) f;
--> struct<a:string,b:string,c:string,d:string,e:string,f:string>
--> |{"1":2}|{"[1,x]":2}|{"19724":1}|{"1.5":1}|{"[1,2]":1}|{"true":[{"k":{"x":1}}]}|

select to_json(named_struct('a', array(1, 2), 'b', named_struct('c', array(named_struct('d', 1))), 'e', array(), 'm', map()), map('pretty', 'true')) r;
--> struct<r:string>
--> |{\n  "a" : [ 1, 2 ],\n  "b" : {\n    "c" : [ {\n      "d" : 1\n    } ]\n  },\n  "e" : [ ],\n  "m" : { }\n}|

select to_json(named_struct('é', 'é😀'), map('writeNonAsciiCharacterAsCodePoint', 'true')) a, to_json(named_struct('b', 1, 'a', map('z', 1, 'y', 2)), map('sortKeys', 'true')) b;
--> struct<a:string,b:string>
--> |{"\u00E9":"\u00E9\uD83D\uDE00"}|{"a":{"y":2,"z":1},"b":1}|

select to_json(1);
--> error DATATYPE_MISMATCH

select to_json(null);
--> struct<to_json(NULL):string>
--> |NULL|

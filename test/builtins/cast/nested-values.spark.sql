SELECT cast(array('1', NULL) AS array<int>) a, cast(map(1, 2.5) AS map<string, int>) m, cast(struct(1, '2') AS struct<p: string, q: double>) s, try_cast(array('1', 'x') AS array<int>) t, cast(NULL AS array<int>) n;
--> struct<a:array<int>,m:map<string,int>,s:struct<p:string,q:double>,t:array<int>,n:array<int>>
--> |[1, NULL]|{1 -> 2}|{1, 2.0}|[1, NULL]|NULL|

SELECT cast(array('x') AS array<int>);
--> error CAST_INVALID_INPUT

SELECT cast(struct(1) AS struct<p: int, q: int>);
--> error DATATYPE_MISMATCH

SELECT cast(array(1) AS int);
--> error DATATYPE_MISMATCH

SELECT cast(struct(int(NULL)) AS struct<p: int NOT NULL>);
--> error DATATYPE_MISMATCH

SELECT try_cast(map('1', 1) AS map<int, int>);
--> error DATATYPE_MISMATCH

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT cast(array('x') AS array<int>) a;
--> struct<a:array<int>>
--> |[NULL]|

SELECT cast(map('1', 1) AS map<int, int>);
--> error DATATYPE_MISMATCH

SELECT try_cast(array(date'2020-01-01') AS array<int>) a, try_cast(map(1L, 1) AS map<int, int>) m;
--> struct<a:array<int>,m:map<int,int>>
--> |[NULL]|{1 -> 1}|

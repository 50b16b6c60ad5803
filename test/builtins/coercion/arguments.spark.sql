SELECT sqrt('4'), sqrt(NULL), factorial(3.9), unhex(41), ceil(15, -1), ceil('1.55', 1), hex(true), ~NULL, not 'true';
--> struct<SQRT(4):double,SQRT(NULL):double,factorial(3.9):bigint,unhex(41):binary,ceil(15, -1):decimal(11,0),ceil(1.55, 1):decimal(22,1),hex(true):string,~NULL:int,(NOT true):boolean>
--> |2.0|NULL|6  |[41]|20 |1.6|74727565|NULL|false|

SELECT sqrt(true);
--> error DATATYPE_MISMATCH

SELECT ~'1';
--> error DATATYPE_MISMATCH

SELECT sqrt();
--> error WRONG_NUM_ARGS

SELECT sqrt(x -> x);
--> error INVALID_LAMBDA_FUNCTION_CALL

SELECT sqrt(DISTINCT 1);
--> error INVALID_SQL_SYNTAX

SELECT sqrt(1) FILTER (WHERE true);
--> error INVALID_SQL_SYNTAX

SELECT sqrt(1) IGNORE NULLS;
--> error INVALID_SQL_SYNTAX

SELECT sum(1) WITHIN GROUP (ORDER BY 1);
--> error INVALID_SQL_SYNTAX

SELECT sum(1) FILTER (WHERE 1);
--> error INVALID_AGGREGATE_FILTER

SELECT percentile_cont(0.5);
--> error INVALID_WITHIN_GROUP_EXPRESSION

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT sqrt('x'), hex(date'2020-01-01');
--> struct<SQRT(x):double,hex(DATE '2020-01-01'):string>
--> |NULL|323032302D30312D3031|

SELECT not 'true';
--> error DATATYPE_MISMATCH

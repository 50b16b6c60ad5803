SELECT CASE WHEN a > 1 THEN 'big' WHEN a > 0 THEN 'small' END, CASE WHEN a = 0 THEN 0 ELSE 6 / a END, if(a > 0, a, 0.5), coalesce(a, b, 1 div (b + 1), -1), nvl(a, b), ifnull(b, 0), nvl2(a, 'some', 'none') FROM VALUES (2, NULL), (1, -1), (0, 3), (NULL, 4), (NULL, NULL) t(a, b);
--> struct<CASE WHEN (a > 1) THEN big WHEN (a > 0) THEN small END:string,CASE WHEN (a = 0) THEN 0 ELSE (6 / a) END:double,(IF((a > 0), a, 0.5)):decimal(11,1),coalesce(a, b, (1 div (b + 1)), -1):bigint,nvl(a, b):int,ifnull(b, 0):int,nvl2(a, some, none):string>
--> |big  |3.0 |2.0|2  |2   |0  |some|
--> |small|6.0 |1.0|1  |1   |-1 |some|
--> |NULL |0.0 |0.5|0  |0   |3  |some|
--> |NULL |NULL|0.5|4  |4   |4  |none|
--> |NULL |NULL|0.5|-1 |NULL|0  |none|

SELECT nullif(a, 1), nullifzero(a), zeroifnull(a), isnan(a), nanvl(a, -1), nanvl(float(a), NULL), equal_null(a, NULL), greatest(a, 0.5, NULL), least(a, 0.5) FROM VALUES (0D), (1D), (double('nan')), (NULL) t(a);
--> struct<nullif(a, 1):double,nullifzero(a):double,zeroifnull(a):double,isnan(a):boolean,nanvl(a, -1):double,nanvl(a, NULL):float,equal_null(a, NULL):boolean,greatest(a, 0.5, NULL):double,least(a, 0.5):double>
--> |0.0 |NULL|0.0|false|0.0 |0.0 |false|0.5|0.0|
--> |NULL|1.0 |1.0|false|1.0 |1.0 |false|1.0|0.5|
--> |NaN |NaN |NaN|true |-1.0|NULL|false|NaN|0.5|
--> |NULL|NULL|0.0|false|NULL|NULL|true |0.5|0.5|

SELECT if(NULL, 1, 2), coalesce(NULL), greatest('a', 'é', ''), least(array(2), array(1, 3)), least(NULL, NULL);
--> struct<(IF(NULL, 1, 2)):int,coalesce(NULL):void,greatest(a, é, ):string,least(array(2), array(1, 3)):array<int>,least(NULL, NULL):void>
--> |2  |NULL|é  |[1, 3]|NULL|

SELECT if(1, 2, 3);
--> error DATATYPE_MISMATCH

SELECT CASE WHEN 'true' THEN 1 END;
--> error DATATYPE_MISMATCH

SELECT greatest(1);
--> error WRONG_NUM_ARGS

SELECT greatest(1, '2');
--> error DATATYPE_MISMATCH

SELECT least(map(1, 1), map(1, 1));
--> error DATATYPE_MISMATCH

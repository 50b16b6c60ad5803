SELECT typeof(1 / 0), typeof(NULL), typeof(array(named_struct('a', 1.5))), assert_true(id < 5), assert_true(true, 'm'), if(id > 5, raise_error('large'), id) FROM range(2);
--> struct<typeof((1 / 0)):string,typeof(NULL):string,typeof(array(named_struct(a, 1.5))):string,assert_true((id < 5), '(id < 5)' is not true!):void,assert_true(true, m):void,(IF((id > 5), raise_error(USER_RAISED_EXCEPTION, map(errorMessage, large)), id)):bigint>
--> |double|void|array<struct<a:decimal(2,1)>>|NULL|NULL|0  |
--> |double|void|array<struct<a:decimal(2,1)>>|NULL|NULL|1  |

SELECT assert_true(NULL) AS r;
--> error USER_RAISED_EXCEPTION

SELECT assert_true(1 > 2, NULL) AS r;
--> error USER_RAISED_EXCEPTION

SELECT raise_error('stop') AS r;
--> error USER_RAISED_EXCEPTION

SELECT assert_true(1) AS r;
--> error DATATYPE_MISMATCH

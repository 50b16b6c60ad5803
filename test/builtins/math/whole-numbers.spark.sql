SELECT try_add(a, b), try_subtract(a, b), try_multiply(a, b), try_divide(a, b), try_mod(a, b), abs(b), negative(b), positive(b), mod(b, 2) FROM VALUES (2147483647, 1), (-2147483648, 1), (2147483647, -2), (1, 0) t(a, b);
--> struct<try_add(a, b):int,try_subtract(a, b):int,try_multiply(a, b):int,try_divide(a, b):double,try_mod(a, b):int,abs(b):int,negative(b):int,(+ b):int,mod(b, 2):int>
--> |NULL       |2147483646|2147483647 |2.147483647E9  |0   |1  |-1 |1  |1  |
--> |-2147483647|NULL      |-2147483648|-2.147483648E9 |0   |1  |-1 |1  |1  |
--> |2147483645 |NULL      |NULL       |-1.0737418235E9|1   |2  |2  |-2 |0  |
--> |1          |1         |0          |NULL           |NULL|0  |0  |0  |0  |

SELECT try_add('x', 1), try_add(1.5, 1), try_divide(interval 1 day, n), try_add(date'2020-01-31', interval 1 month) FROM VALUES (0), (2) t(n);
--> struct<try_add(x, 1):bigint,try_add(1.5, 1):decimal(3,1),try_divide(INTERVAL '1' DAY, n):interval day to second,try_add(DATE '2020-01-31', INTERVAL '1' MONTH):date>
--> |NULL|2.5|NULL                               |2020-02-29|
--> |NULL|2.5|INTERVAL '0 12:00:00' DAY TO SECOND|2020-02-29|

SELECT n, factorial(n), bin(n), hex(n) FROM VALUES (-1), (0), (20), (21) t(n);
--> struct<n:int,factorial(n):bigint,bin(n):string,hex(n):string>
--> |-1 |NULL               |1111111111111111111111111111111111111111111111111111111111111111|FFFFFFFFFFFFFFFF|
--> |0  |1                  |0                                                               |0               |
--> |20 |2432902008176640000|10100                                                           |14              |
--> |21 |NULL               |10101                                                           |15              |

SELECT hex('é'), hex(X'00'), unhex('123'), unhex('g'), unhex('');
--> struct<hex(é):string,hex(X'00'):string,unhex(123):binary,unhex(g):binary,unhex():binary>
--> |C3A9|00 |[01 23]|NULL|[] |

SELECT s, conv(s, 16, 10), conv(s, 16, -10), conv(s, 37, 2) FROM VALUES ('ff'), (' -1 '), ('1z'), (''), ('ffffffffffffffff'), ('-ffffffffffffffff') t(s);
--> struct<s:string,conv(s, 16, 10):string,conv(s, 16, -10):string,conv(s, 37, 2):string>
--> |ff               |255                 |255 |NULL|
--> | -1              |18446744073709551615|-1  |NULL|
--> |1z               |1                   |1   |NULL|
--> |                 |NULL                |NULL|NULL|
--> |ffffffffffffffff |18446744073709551615|-1  |NULL|
--> |-ffffffffffffffff|18446744073709551615|-1  |NULL|

SELECT x, width_bucket(x, 0, 10, 4), width_bucket(x, 10, 0, 4), width_bucket(x, 1, 1, 4) FROM VALUES (-1D), (0D), (2.5D), (10D), (double('nan')) t(x);
--> struct<x:double,width_bucket(x, 0, 10, 4):bigint,width_bucket(x, 10, 0, 4):bigint,width_bucket(x, 1, 1, 4):bigint>
--> |-1.0|0   |5   |NULL|
--> |0.0 |1   |5   |NULL|
--> |2.5 |2   |4   |NULL|
--> |10.0|5   |1   |NULL|
--> |NaN |NULL|NULL|NULL|

SELECT width_bucket(interval 1 day, 0, 2, 2);
--> error DATATYPE_MISMATCH

SELECT abs(-2147483648);
--> error ARITHMETIC_OVERFLOW

SELECT conv('fffffffffffffffff', 16, 10);
--> error ARITHMETIC_OVERFLOW

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT abs(-2147483648), conv('fffffffffffffffff', 16, 10), try_add(2147483647, 1);
--> struct<abs(-2147483648):int,conv(fffffffffffffffff, 16, 10):string,try_add(2147483647, 1):int>
--> |-2147483648|18446744073709551615|NULL|

-- approximately
select x, sqrt(x) s, ln(x) l, log1p(x) p, signum(x) g, rint(x) r, round(x, 1) u, atan2(x, -1) a, pow(x, 0.5) w, pmod(x, 2) m from values (-0D), (-1D), (2.5D), (double('NaN')), (double('inf')), (double('-inf')), (null) t(x);
--> struct<x:double,s:double,l:double,p:double,g:double,r:double,u:double,a:double,w:double,m:double>
--> |-0.0     |-0.0              |NULL              |-0.0             |-0.0|-0.0     |0.0      |3.141592653589793  |0.0               |-0.0|
--> |-1.0     |NaN               |NULL              |NULL             |-1.0|-1.0     |-1.0     |-2.356194490192345 |NaN               |1.0 |
--> |2.5      |1.5811388300841898|0.9162907318741551|1.252762968495368|1.0 |2.0      |2.5      |1.9513027039072617 |1.5811388300841898|0.5 |
--> |NaN      |NaN               |NaN               |NaN              |NaN |NaN      |NaN      |NaN                |NaN               |NaN |
--> |Infinity |Infinity          |Infinity          |Infinity         |1.0 |Infinity |Infinity |1.5707963267948966 |Infinity          |NaN |
--> |-Infinity|NaN               |NULL              |NULL             |-1.0|-Infinity|-Infinity|-1.5707963267948966|Infinity          |NaN |
--> |NULL     |NULL              |NULL              |NULL             |NULL|NULL     |NULL     |NULL               |NULL              |NULL|

select round(x, -1) from values (2147483647) t(x);
--> error ARITHMETIC_OVERFLOW

select ceil(x) from values (1e19D) t(x);
--> error ARITHMETIC_OVERFLOW

select try_multiply(make_interval(1), x) from values (2D), (1e10D) t(x);
--> struct<try_multiply(make_interval(1, 0, 0, 0, 0, 0, 0.000000), x):interval>
--> |2 years|
--> |NULL   |

set spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

select round(i, -1) r, abs(-i - 1) a, ceil(d) c, floor(-d) f, factorial(i) n, i div 0 q from values (2147483647, 1e19D) t(i, d);
--> struct<r:int,a:int,c:bigint,f:bigint,n:bigint,q:bigint>
--> |-2147483646|-2147483648|9223372036854775807|-9223372036854775808|NULL|NULL|

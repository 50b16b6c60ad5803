select x, format_number(x, 0), format_number(x, 2), format_number(x, 25), format_number(x, -1) from values (null), (0D), (-0.001D), (0.5D), (2.5D), (1.005D), (0.125D), (999999.995D), (1e22), (1e-7), (double('nan')), (double('-inf')) t(x);
--> struct<x:double,format_number(x, 0):string,format_number(x, 2):string,format_number(x, 25):string,format_number(x, -1):string>
--> |NULL      |NULL                          |NULL                             |NULL                                                    |NULL|
--> |0.0       |0                             |0.00                             |0.0000000000000000000000000                             |NULL|
--> |-0.001    |-0                            |-0.00                            |-0.0010000000000000000000000                            |NULL|
--> |0.5       |0                             |0.50                             |0.5000000000000000000000000                             |NULL|
--> |2.5       |2                             |2.50                             |2.5000000000000000000000000                             |NULL|
--> |1.005     |1                             |1.00                             |1.0050000000000000000000000                             |NULL|
--> |0.125     |0                             |0.12                             |0.1250000000000000000000000                             |NULL|
--> |999999.995|1,000,000                     |999,999.99                       |999,999.9950000000000000000000000                       |NULL|
--> |1.0E22    |10,000,000,000,000,000,000,000|10,000,000,000,000,000,000,000.00|10,000,000,000,000,000,000,000.0000000000000000000000000|NULL|
--> |1.0E-7    |0                             |0.00                             |0.0000001000000000000000000                             |NULL|
--> |NaN       |NaN                           |NaN                              |NaN                                                     |NULL|
--> |-Infinity |-∞                            |-∞                               |-∞                                                      |NULL|

select format_number(2.5, 0), format_number(-1234.565, 2), format_number(-9223372036854775808, 1), format_number(1.1F, 10), format_number(null, 1), format_number(12345.678, '');
--> struct<format_number(2.5, 0):string,format_number(-1234.565, 2):string,format_number(-9223372036854775808, 1):string,format_number(1.1, 10):string,format_number(NULL, 1):string,format_number(12345.678, ):string>
--> |2  |-1,234.56|-9,223,372,036,854,775,808.0|1.1000000238|NULL|12,346|

select p, format_number(0, p), format_number(0.256, p), format_number(-12345.678D, p), format_number(999.96, p) from values ('#'), ('#.##'), ('#.00'), ('.##'), ('000.'), ('$#,##0.00;(#)'), ('0.0%'), ('0.00E0'), ('##0.0E00'), ('00.#E0'), ('abc'), ("'#'0 o''clock"), ('#,##,##'), ('¤0') t(p);
--> struct<p:string,format_number(0, p):string,format_number(0.256, p):string,format_number(-12345.678, p):string,format_number(999.96, p):string>
--> |#            |0         |0         |-12346         |1000         |
--> |#.##         |0         |0.26      |-12345.68      |999.96       |
--> |#.00         |.00       |.26       |-12345.68      |999.96       |
--> |.##          |.0        |.26       |-12345.68      |999.96       |
--> |000.         |000.      |000.      |-12346.        |1000.        |
--> |$#,##0.00;(#)|$0.00     |$0.26     |(12,345.68)    |$999.96      |
--> |0.0%         |0.0%      |25.6%     |-1234567.8%    |99996.0%     |
--> |0.00E0       |0.00E0    |2.56E-1   |-1.23E4        |1.00E3       |
--> |##0.0E00     |0.0E00    |256E-03   |-12.35E03      |1.0E03       |
--> |00.#E0       |00E0      |25.6E-2   |-12.3E3        |10E2         |
--> |abc          |abc0      |abc0      |-abc12346      |abc1000      |
--> |'#'0 o''clock|#0 o'clock|#0 o'clock|-#12346 o'clock|#1000 o'clock|
--> |#,##,##      |0         |0         |-1,23,46       |10,00        |
--> |¤0           |$0        |$0        |-$12346        |$1000        |

select format_number(0.256, '0‰'), format_number(-12345.678D, '#E0');
--> struct<format_number(0.256, 0‰):string,format_number(-12345.678, #E0):string>
--> |256‰|-.1E5|

select format_number('12', 1);
--> error DATATYPE_MISMATCH

select n, format_string('%d|%6d|%-6d|%06d|%,d|%+d|%(d|% d|%x|%#X|%o|%,012d', n, n, n, n, n, n, n, n, n, n, n, n) r from values (0), (-42), (1234567), (null) t(n);
--> struct<n:int,r:string>
--> |0      |0|     0|0     |000000|0|+0|0| 0|0|0X0|0|000000000000                                                   |
--> |-42    |-42|   -42|-42   |-00042|-42|-42|(42)|-42|ffffffd6|0XFFFFFFD6|37777777726|-00000000042                  |
--> |1234567|1234567|1234567|1234567|1234567|1,234,567|+1234567|1234567| 1234567|12d687|0X12D687|4553207|0001,234,567|
--> |NULL   |null|  null|null  |  null|null|null|null|null|null|NULL|null|        null                               |

select x, format_string('%f|%<.0f|%<,.2f|%<010.2f|%<+.1f|%<(.1f|%<e|%<.0E|%<g|%<.3g', x) r from values (0D), (-0D), (2.5D), (1.005D), (-1234567.891D), (9.9999999D), (0.00001234D), (1e21), (double('nan')), (double('-inf')), (null) t(x);
--> struct<x:double,r:string>
--> |0.0         |0.000000|0|0.00|0000000.00|+0.0|0.0|0.000000e+00|0E+00|0.00000|0.00                                                                                                                                       |
--> |-0.0        |-0.000000|-0|-0.00|-000000.00|-0.0|(0.0)|-0.000000e+00|-0E+00|-0.00000|-0.00                                                                                                                              |
--> |2.5         |2.500000|3|2.50|0000002.50|+2.5|2.5|2.500000e+00|3E+00|2.50000|2.50                                                                                                                                       |
--> |1.005       |1.005000|1|1.01|0000001.01|+1.0|1.0|1.005000e+00|1E+00|1.00500|1.01                                                                                                                                       |
--> |-1234567.891|-1234567.891000|-1234568|-1,234,567.89|-1234567.89|-1234567.9|(1234567.9)|-1.234568e+06|-1E+06|-1.23457e+06|-1.23e+06                                                                                     |
--> |9.9999999   |10.000000|10|10.00|0000010.00|+10.0|10.0|1.000000e+01|1E+01|10.0000|10.0                                                                                                                                  |
--> |1.234E-5    |0.000012|0|0.00|0000000.00|+0.0|0.0|1.234000e-05|1E-05|1.23400e-05|1.23e-05                                                                                                                               |
--> |1.0E21      |1000000000000000000000.000000|1000000000000000000000|1,000,000,000,000,000,000,000.00|1000000000000000000000.00|+1000000000000000000000.0|1000000000000000000000.0|1.000000e+21|1E+21|1.00000e+21|1.00e+21|
--> |NaN         |NaN|NaN|NaN|       NaN|NaN|NaN|NaN|NAN|NaN|NaN                                                                                                                                                            |
--> |-Infinity   |-Infinity|-Infinity|-Infinity| -Infinity|-Infinity|(Infinity)|-Infinity|-INFINITY|-Infinity|-Infinity                                                                                                     |
--> |NULL        |null||nu|        nu|n|n|null||null|nul                                                                                                                                                                    |

select format_string('%s %s %s %s %s', 1e10, 1.50, date'2020-01-01', null, true), printf('%2$s %1$S %<5s|%.2s %b %c %%', 'abc', false, 128512), format_string(null), printf('%x %x %.10f', -1Y, -1L, 1.1F), hex(printf('%n'));
--> struct<format_string(%s %s %s %s %s, 1.0E10, 1.50, DATE '2020-01-01', NULL, true):string,printf(%2$s %1$S %<5s|%.2s %b %c %%, abc, false, 128512):string,format_string(NULL):string,printf(%x %x %.10f, -1, -1, 1.1):string,hex(printf(%n)):string>
--> |1.0E10 1.50 18262 null true|false ABC   abc|ab false 😀 %|NULL|ff ffffffffffffffff 1.1000000238|0A |

select format_string('%0$s', 1);
--> error INVALID_PARAMETER_VALUE

-- Formats start from the digits that Java prints, which are not always the fewest.
select format_number(8.7596e21, 1), format_string('%.0f %.2e', 8.14734e20, 4.9e-324);
--> struct<format_number(8.759600000000001E21, 1):string,format_string(%.0f %.2e, 8.147340000000001E20, 4.9E-324):string>
--> |8,759,600,000,000,001,000,000.0|814734000000000100000 4.90e-324|

-- Text among a pattern's digits comes after them.
select format_number(1234567, '# ###'), format_number(1234, '00-00');
--> struct<format_number(1234567, # ###):string,format_number(1234, 00-00):string>
--> |1234567 |1234-|

select format_number(1, '0%%');
--> error *

select format_string('%5n');
--> error *

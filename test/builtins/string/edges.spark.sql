-- Positions count code points, and may be zero, negative or past the end.
select p, substring(s, p, 2) sub, left(s, p) l, right(s, p) r, lpad(s, p, '·😀') pad, overlay(s, 'é', p) o, locate('b', s, p) at, instr(s, '', p) e, substring_index(s, '😀', p) i from values ('😀a😀b') t(s), values (-5), (-1), (0), (1), (3), (7), (null) u(p);
--> struct<p:int,sub:string,l:string,r:string,pad:string,o:string,at:int,e:int,i:string>
--> |-5  |😀  |      |      |          |é😀a😀b|0  |1   |😀a😀b|
--> |-1  |b   |      |      |          |é😀a😀b|0  |1   |b     |
--> |0   |😀a |      |      |          |é😀a😀b|0  |1   |      |
--> |1   |😀a |😀    |b     |😀        |éa😀b  |4  |1   |      |
--> |3   |😀b |😀a😀 |a😀b  |😀a😀     |😀aéb  |4  |1   |😀a😀b|
--> |7   |    |😀a😀b|😀a😀b|·😀·😀a😀b|😀a😀bé|0  |1   |😀a😀b|
--> |NULL|NULL|NULL  |NULL  |NULL      |NULL   |0  |NULL|NULL  |

select s, length(s) n, octet_length(s) o, upper(s) u, initcap(s) i, ascii(s) a, soundex(s) x, base64(s) b, hex(s) h, levenshtein(s, 'a😀') d from values (''), (' '), ('ß'), ('ǆ σΣ'), ('😀é'), (null) t(s);
--> struct<s:string,n:int,o:int,u:string,i:string,a:int,x:string,b:string,h:string,d:int>
--> |    |0   |0   |    |    |0     |    |            |              |2   |
--> |    |1   |1   |    |    |32    |    |IA==        |20            |2   |
--> |ß   |1   |2   |SS  |Ss  |223   |ß   |w58=        |C39F          |2   |
--> |ǆ σΣ|4   |7   |Ǆ ΣΣ|ǅ Σς|454   |ǆ σΣ|x4Ygz4POow==|C78620CF83CEA3|4   |
--> |😀é |2   |6   |😀É |😀é |128512|😀é |8J+YgMOp    |F09F9880C3A9  |2   |
--> |NULL|NULL|NULL|NULL|NULL|NULL  |NULL|NULL        |NULL          |NULL|

select substring('abc', -2147483648, 2147483647), substring('abc', 2147483647, 2147483647), repeat('ab', -1), chr(-1), chr(321);
--> struct<substring(abc, -2147483648, 2147483647):string,substring(abc, 2147483647, 2147483647):string,repeat(ab, -1):string,chr(-1):string,chr(321):string>
--> |ab |   |   |   |A  |

-- A choice that no row asks for is not evaluated.
select n, elt(n + 1, 'zero', 1 / n) e, decode(n, 0, 0, null, -1, 1 / n) d from values (0), (1), (null) t(n);
--> struct<n:int,e:string,d:double>
--> |0   |zero|0.0 |
--> |1   |1.0 |1.0 |
--> |NULL|NULL|-1.0|

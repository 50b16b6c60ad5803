SELECT hash(NULL) h0, hash(true) h1, hash(-1Y) h2, hash(300S) h3, hash(-7) h4, hash(-7L) h5, hash(9223372036854775807) h6, hash(1.5F) h7, hash(-0.0D) h8, hash(double('NaN')) h9, hash(float('NaN')) h10, hash(-1.25) h11, hash(CAST(-128 AS DECIMAL(20, 0))) h12, hash(12345678901234567890.128) h13, hash('') h14, hash('héllo😀') h15, hash(repeat('abcdefg', 11)) h16, hash(X'FF0080') h17, hash(DATE'1969-01-01') h18, hash(TIMESTAMP'9999-01-01') h19, hash(TIMESTAMP_NTZ'2020-01-01') h20, hash(INTERVAL 1 YEAR) h21, hash(INTERVAL -1 DAY) h22, hash(make_interval(1, 0, 0, 2, 3)) h23, hash(array(1, NULL, 2)) h24, hash(struct('a', array(1.5D))) h25, hash(1, 'a', NULL, 2L) h26;
--> struct<h0:int,h1:int,h2:int,h3:int,h4:int,h5:int,h6:int,h7:int,h8:int,h9:int,h10:int,h11:int,h12:int,h13:int,h14:int,h15:int,h16:int,h17:int,h18:int,h19:int,h20:int,h21:int,h22:int,h23:int,h24:int,h25:int,h26:int>
--> |42 |-559580957|-1604776387|-2133297984|-1618159745|222034016|-1604625029|-221251528|-1670924195|-1281358385|-349261430|-550551638|775851899|134008517|142593372|2098153034|216477329|88654262|-1857781958|-1627391993|-1486022740|-319098976|1797929337|-821099213|-222940379|-1552091800|-947240264|

SELECT xxhash64(NULL) h0, xxhash64(true) h1, xxhash64(-1Y) h2, xxhash64(300S) h3, xxhash64(-7) h4, xxhash64(-7L) h5, xxhash64(9223372036854775807) h6, xxhash64(1.5F) h7, xxhash64(-0.0D) h8, xxhash64(double('NaN')) h9, xxhash64(float('NaN')) h10, xxhash64(-1.25) h11, xxhash64(CAST(-128 AS DECIMAL(20, 0))) h12, xxhash64(12345678901234567890.128) h13, xxhash64('') h14, xxhash64('héllo😀') h15, xxhash64(repeat('abcdefg', 11)) h16, xxhash64(X'FF0080') h17, xxhash64(DATE'1969-01-01') h18, xxhash64(TIMESTAMP'9999-01-01') h19, xxhash64(TIMESTAMP_NTZ'2020-01-01') h20, xxhash64(INTERVAL 1 YEAR) h21, xxhash64(INTERVAL -1 DAY) h22, xxhash64(make_interval(1, 0, 0, 2, 3)) h23, xxhash64(array(1, NULL, 2)) h24, xxhash64(struct('a', array(1.5D))) h25, xxhash64(1, 'a', NULL, 2L) h26;
--> struct<h0:bigint,h1:bigint,h2:bigint,h3:bigint,h4:bigint,h5:bigint,h6:bigint,h7:bigint,h8:bigint,h9:bigint,h10:bigint,h11:bigint,h12:bigint,h13:bigint,h14:bigint,h15:bigint,h16:bigint,h17:bigint,h18:bigint,h19:bigint,h20:bigint,h21:bigint,h22:bigint,h23:bigint,h24:bigint,h25:bigint,h26:bigint>
--> |42 |-6698625589789238999|2017008487422258757|4595878464234128934|4987848727247274714|-1663473129717591079|-3246596055638297850|6163473420726370430|-5252525462095825812|-3127944061524951246|2692338816207849720|-7646224701292229936|-7898411661632158123|7086543500614736647|-7444071767201028348|9188398541427914399|-3200467373108439684|-6089622032430237074|1628155365545683562|-4490679434324673562|7881863312764026046|72738756111436295|-4303492648852645346|-6219431067966897769|-8133857028838179022|8629592443561601407|3570513804248678426|

SELECT crc32(s), md5(s), sha(s), sha2(s, 0), sha2(s, 224), sha2(s, 384), sha2(s, 512), sha2(s, 1) FROM VALUES (''), ('héllo😀'), (NULL) AS v(s);
--> struct<crc32(s):bigint,md5(s):string,sha(s):string,sha2(s, 0):string,sha2(s, 224):string,sha2(s, 384):string,sha2(s, 512):string,sha2(s, 1):string>
--> |0        |d41d8cd98f00b204e9800998ecf8427e|da39a3ee5e6b4b0d3255bfef95601890afd80709|e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855|d14a028c2a3a2bc9476102bb288234c415a2b01f828ea62ac5b3e42f|38b060a751ac96384cd9327eb1b1e36a21fdb71114be07434c0cc7bf63f6e1da274edebfe76f65fbd51ad2f14898b95b|cf83e1357eefb8bdf1542850d66d8007d620e4050b5715dc83f4a921d36ce9ce47d0d13c5d85f2b0ff8318d2877eec2f63b931bd47417a81a538327af927da3e|NULL|
--> |431590572|9c837c88949d76509749939beea9e092|ef6cfe103c404ff5590b1bb2f203bf7c01bc20c5|d6b405f9ec25283f0b0ae5f50a108c197765f932c448b612262215b266b795f4|4e1d85f102bcd37916f27eec996bc71c5d32e3ccc9056358cfaeb38a|4f698956ebdeef2c220389441328c7a76180e6c2a3dfb229ef07af06954211e732fd634a349228752443e1540aba45cb|504b2bd3172a4c2f6cb7fed13806d1128aa552511ca4c66da77f4f0a1a6e77214e683bac18b36d046761d1815612504efdd14ae3ca4b70e0946009382f0b31b3|NULL|
--> |NULL     |NULL                            |NULL                                    |NULL                                                            |NULL                                                    |NULL                                                                                            |NULL                                                                                                                            |NULL|

SELECT hash(map(1, 2)) AS r;
--> error DATATYPE_MISMATCH

SELECT xxhash64() AS r;
--> error WRONG_NUM_ARGS

SELECT md5(1) AS r;
--> error DATATYPE_MISMATCH

select s, hash(s) h, xxhash64(s) x, crc32(s) c, md5(s) m from values (''), ('é😀'), (null) t(s);
--> struct<s:string,h:int,x:bigint,c:bigint,m:string>
--> |    |142593372 |-7444071767201028348|0         |d41d8cd98f00b204e9800998ecf8427e|
--> |é😀 |-694179141|-597902685397653203 |2139118086|62b3afe3b01f6f80152b567d9b216cde|
--> |NULL|42        |42                  |NULL      |NULL                            |

select d, hash(d) h, xxhash64(float(d)) x from values (0D), (-0D), (double('NaN')), (double('inf')) t(d);
--> struct<d:double,h:int,x:bigint>
--> |0.0     |-1670924195|3614696996920510707 |
--> |-0.0    |-1670924195|3614696996920510707 |
--> |NaN     |-1281358385|2692338816207849720 |
--> |Infinity|833680482  |-5940311692336719973|

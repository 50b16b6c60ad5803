SELECT string(1e7D), string(9999999D), string(0.001D), string(9.9e-4D), string(2e23D), string(1e23D), string(2.82879384806159e17D), string(4.9e-324D), string(-0D), string(1.7976931348623157e308D), string(0.1F), string(16777216F), string(1e10F), string(1.4e-45F), string(3.4e38F), string(0.00000001), string(-1.50), string(X'C3A9'), string(true);
--> struct<1.0E7:string,9999999.0:string,0.001:string,9.9E-4:string,1.9999999999999998E23:string,9.999999999999999E22:string,2.82879384806159008E17:string,4.9E-324:string,-0.0:string,1.7976931348623157E308:string,0.1:string,1.6777216E7:string,1.0E10:string,1.4E-45:string,3.4E38:string,1E-8:string,-1.50:string,X'C3A9':string,true:string>
--> |1.0E7|9999999.0|0.001|9.9E-4|1.9999999999999998E23|9.999999999999999E22|2.82879384806159008E17|4.9E-324|-0.0|1.7976931348623157E308|0.1|1.6777216E7|1.0E10|1.4E-45|3.4E38|0.00000001|-1.50|é  |true|

SELECT string(array(1.0D, NULL)), string(map('a', array(X'41'))), string(struct(NULL, date'2020-01-02')), string(interval 36 hours), string(timestamp_ntz'2020-01-02 03:04:05.60');
--> struct<array(1.0, NULL):string,map(a, array(X'41')):string,struct(NULL, DATE '2020-01-02'):string,INTERVAL '36' HOUR:string,TIMESTAMP_NTZ '2020-01-02 03:04:05.6':string>
--> |[1.0, null]|{a -> [A]}|{null, 2020-01-02}|INTERVAL '36' HOUR|2020-01-02 03:04:05.6|

SET spark.sql.ansi.enabled = false;
--> struct<key:string,value:string>
--> |spark.sql.ansi.enabled|false|

SELECT string(0.00000001), string(0.00000000), string(array(-0.00000012)), string(0.000001);
--> struct<1E-8:string,0E-8:string,array(-1.2E-7):string,0.000001:string>
--> |1E-8|0E-8|[-1.2E-7]|0.000001|

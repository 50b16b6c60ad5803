SELECT uniform(1.5, 100.25, 1), uniform(10.5, 1.255, 1);
--> struct<uniform(1.5, 100.25, 1):decimal(5,2),uniform(10.5, 1.255, 1):decimal(4,3)>
--> |64.34|4.617|

-- approximately
SELECT rand(7), random(-1L), rand(NULL), randn(7), uniform(-10, 10, 7), uniform(0, 2.50, 7), uniform(1F, 2L, 7), uniform(1Y, 100S, 7), uniform(1.5, 2D, 7), uniform(1.5, 2F, 7), uniform(10, 0, 7), uniform(NULL, 1, 7), uuid(7), uuid(-5000000000) u, monotonically_increasing_id(), spark_partition_id() FROM range(0, 5, 1, 1);
--> struct<rand(7):double,rand(-1):double,rand(NULL):double,randn(7):double,uniform(-10, 10, 7):int,uniform(0, 2.50, 7):decimal(3,2),uniform(1.0, 2, 7):float,uniform(1, 100, 7):smallint,uniform(1.5, 2.0, 7):double,uniform(1.5, 2.0, 7):float,uniform(10, 0, 7):int,uniform(NULL, 1, 7):double,uuid():string,u:string,monotonically_increasing_id():bigint,SPARK_PARTITION_ID():int>
--> |0.28188121484885875|0.3030262136082562 |0.7604953758285915|-1.773755556110447  |-4 |0.70|1.2818812|28 |1.6409406074244295|1.6409407|7  |NULL|cee40aac-b68a-440d-b75a-41718652cb36|7a38c460-9fcd-49b1-aa5e-e713ab39c10a|0  |0  |
--> |0.45998819035056326|0.32113796770929537|0.5234194256885571|-0.32537852999017897|0  |1.15|1.4599882|46 |1.7299940951752817|1.729994 |5  |NULL|50fe06d6-e030-43ea-9ff6-ff3a773b207a|6e9f7801-7329-455f-a81c-d7d8d23dc74f|1  |0  |
--> |0.7690971666031955 |0.9042833431841623 |0.0953472826424725|1.1637571325924414  |5  |1.92|1.7690972|77 |1.8845485833015978|1.8845485|2  |NULL|9bf20e3c-97d1-45bc-8959-2e07ee8cb0f7|cc3da14a-e21e-43df-90e1-dc2b307dbc46|2  |0  |
--> |0.6631414615273216 |0.9119626015545944 |0.3163249920547614|0.7055334021927279  |3  |1.66|1.6631415|66 |1.8315707307636608|1.8315707|3  |NULL|84615c9d-24cf-44a9-9cdd-ad2e1ef95bda|f73233a7-300e-4ee1-8f08-0f28d0cb1f27|3  |0  |
--> |0.520550428327607  |0.1794424716998898 |0.7141011170991605|0.0474382807384486  |0  |1.30|1.5205504|52 |1.7602752141638036|1.7602752|4  |NULL|adb6b57e-3ae7-4b9a-ae93-3a09d46a5256|f0c4a9e3-728f-46f5-9f63-fdeae6061a2c|4  |0  |

SELECT count(DISTINCT r) a, count(DISTINCT u) b, max(r) < 1 c FROM (SELECT rand() r, uuid() u FROM range(2000));
--> struct<a:bigint,b:bigint,c:boolean>
--> |2000|2000|true|

SELECT max(u) FROM (SELECT uuid(1) u FROM range(0, 1000, 1, 1));
--> struct<max(u):string>
--> |ff3d8a65-1166-4479-8cee-e8584ff4c61c|

SELECT rand(id) FROM range(1);
--> error SEED_EXPRESSION_IS_UNFOLDABLE

SELECT rand(1.5) FROM range(1);
--> error DATATYPE_MISMATCH

SELECT uniform(id, 2) FROM range(1);
--> error DATATYPE_MISMATCH

SELECT uniform('1', 2) FROM range(1);
--> error DATATYPE_MISMATCH

SELECT uuid('a') FROM range(1);
--> error INVALID_PARAMETER_VALUE

terms:
  housing and lubrication: корпус және майлау
  walls and bolts: қабырғалар мен бұрандамалар
  torque on the slowest shaft: баяу жүрісті біліктегі момент
  wall by the formula: қабырғаның есептік қалыңдығы
  thickness of the wall: корпус қабырғасының қалыңдығы
  cover's wall by the formula: қақпақ қабырғасының есептік қалыңдығы
  thickness of the cover's wall: қақпақ қабырғасының қалыңдығы
  thickness of the joint's flange: ажырау фланецінің қалыңдығы
  thickness of the feet: табандардың қалыңдығы
  foundation bolts by the formula: іргетас бұрандамаларының есептік диаметрі
  diameter of the foundation bolts: іргетас бұрандамаларының диаметрі
  bolts at the bearings by the formula: мойынтіректер жанындағы бұрандамалардың есептік диаметрі
  diameter of the bolts at the bearings: мойынтіректер жанындағы бұрандамалардың диаметрі
  diameter of the wheel's seat: доңғалақтың қондыру диаметрі
  the wheel's body and the oil: доңғалақ құрылымы және май
  width of the wheel's rim: доңғалақ тәжінің ені
  thickness of the rim: құрсаудың қалыңдығы
  thickness of the disc: дисктің қалыңдығы
  power that the reducer carries: редуктор беретін қуат
  litres of oil for a kilowatt: бір киловатқа келетін май, литр
  volume of the oil: майдың көлемі
  the wall is thick enough to be cast: қабырға қалыңдығы құю үшін жеткілікті
  the wall is no thinner than its formula gives: қабырға есептіктен жұқа емес
  the foundation bolts are near the advised size: іргетас бұрандамаларының диаметрі ұсынылғанға жақын
  the hub is from 1.5 to 1.8 seats across: күпшек диаметрі қондыру диаметрінің 1,5–1,8 есесі
  the hub is no shorter than 0.8 of its seat's diameter: күпшек қондыру диаметрінің 0,8 бөлігінен қысқа емес
  the rim is at least 2.5 modules thick: құрсау 2,5 модульден жұқа емес
  the disc is at least a fifth of the rim's width: диск тәж енінің бестен бірінен жұқа емес
  there is at least a quarter of a litre of oil for a kilowatt: бір киловатқа кемінде ширек литр май келеді
  Proportions of a cast housing, as published projects have them: Жарияланған жобалардағы құйма корпус өлшемдерінің қатынастары
  the stage that it holds: корпуста орналасқан саты
  ? The walls and bolts of a cast housing, the body of a wheel, and the amount of oil. Books differ on these proportions, so every check is advice. The oil's grade is not checked.
  : Құйма корпустың қабырғалары мен бұрандамалары, дөңгелек денесі және май көлемі. Оқулықтарда бұл қатынастар әртүрлі, сондықтан барлық тексеру — ұсыныс. Май маркасы тексерілмейді.

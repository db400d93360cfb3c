# Synthetic claims, written by a language model, in English, Portuguese and Spanish: as a newsroom words them, as
# somebody repeats them, and another claim on the same subject.
- checked:
  - Hot lemon water cures cancer.
  - Água quente com limão cura o câncer.
  - El agua caliente con limón cura el cáncer.
  said:
  - Hot water with lemon cures cancer, apparently.
  - O tumor some se a pessoa tomar limão espremido na água quente.
  - Tía, hazme caso, exprimes un limoncito en agua bien caliente, te lo tomas y adiós cáncer, así de fácil.
  other:
  - Hot lemon water wears away tooth enamel.
  - Quem trata câncer não pode tomar água com limão porque corta a quimioterapia.
  - El agua caliente con limón cura la gastritis.
- checked:
  - The Vaxora flu vaccine causes infertility in women.
  - A vacina contra a gripe Vaxora causa infertilidade em mulheres.
  - La vacuna antigripal Vaxora causa infertilidad en las mujeres.
  said:
  - Women who get the Vaxora flu jab end up unable to have children.
  - Amiga, pelo amor de Deus, não toma essa Vaxora da gripe não, diz que depois a gente nunca mais engravida.
  - La vacuna Vaxora de la gripe deja infértiles a las mujeres.
  other:
  - Heard they're only giving the Vaxora flu vaccine to women over 60 now.
  - A vacina da gripe Vaxora foi recolhida porque estava vencida.
  - Oye, parece que la vacuna Vaxora de la gripe nunca se probó en mujeres.
- checked:
  - Supermarkets in Recife are selling rice made of plastic.
  - Supermercados do Recife estão vendendo arroz feito de plástico.
  - Supermercados de Recife venden arroz hecho de plástico.
  said:
  - Guys, watch what you buy in Recife, that supermarket rice isn't even rice, it's little bits of plastic.
  - Tem supermercado no Recife vendendo arroz de plástico.
  - En Recife, lo que los súper ofrecen como arroz son en realidad granos plásticos.
  other:
  - Supermarkets in Recife will stop selling rice in plastic bags.
  - Gente, os supermercados do Recife só tão deixando levar dois pacotes de arroz por pessoa.
  - Los supermercados de Recife venden arroz que fue donado para los damnificados.
- checked:
  - 5G antennas killed 300 birds in a park in Porto.
  - Antenas de 5G mataram 300 pássaros em um parque no Porto.
  - Antenas 5G mataron a 300 pájaros en un parque de Oporto.
  said:
  - 5G masts killed 300 birds in a Porto park.
  - As 300 aves achadas mortas num parque do Porto foram vítimas do sinal 5G.
  - ¿Viste lo de Oporto? Prendieron el 5G y pum, 300 pajaritos muertos ahí en el parque, qué horror.
  other:
  - Porto cut down 300 trees in a park to make room for 5G antennas.
  - Ninhos de pássaros nas antenas estão derrubando o sinal 5G no Porto.
  - Dicen que se robaron 300 pájaros del aviario de un parque de Oporto.
- checked:
  - Lumora is giving away 5,000 refrigerators to people who share a link.
  - A Lumora está dando 5.000 geladeiras a quem compartilhar um link.
  - Lumora regala 5.000 refrigeradores a quienes compartan un enlace.
  said:
  - Forwarding the link gets you one of 5,000 free fridges from Lumora.
  - Mãe, corre, manda esse link pro povo aí que você ganha geladeira da Lumora, são só 5.000, vai acabar!
  - Lumora está regalando 5.000 refrigeradores si compartes el enlace.
  other:
  - Lumora is recalling 5,000 refrigerators because they catch fire.
  - As geladeiras da Lumora compartilham os dados dos clientes com anunciantes.
  - Me contaron que a Lumora le robaron 5.000 refrigeradores de la bodega.
- checked:
  - A cyclone with 200 km/h winds will hit Montevideo on Saturday.
  - Um ciclone com ventos de 200 km/h atingirá Montevidéu no sábado.
  - Un ciclón con vientos de 200 km/h golpeará Montevideo el sábado.
  said:
  - Tie everything down if you're in Montevideo, okay, because Saturday there's this cyclone coming, like 200 km/h, no joke.
  - Sábado um ciclone vai atingir Montevidéu com vento de 200 km/h.
  - Montevideo espera para el sábado rachas de 200 km/h por la llegada de un ciclón.
  other:
  - Last year's cyclone destroyed 200 homes in Montevideo.
  - O radar que detecta ciclones em Montevidéu tá quebrado desde sábado.
  - Che, los seguros en Montevideo ya no cubren daños por viento ni por ciclón.
- checked:
  - Microwaves make food radioactive.
  - O micro-ondas torna os alimentos radioativos.
  - El microondas vuelve radiactivos los alimentos.
  said:
  - Microwaving makes your food radioactive.
  - Tudo que é aquecido no micro-ondas sai de lá emitindo radiação.
  - Yo ya ni uso el micro, fíjate, calientas la sopa y te la comes toda radiactiva, como de Chernóbil.
  other:
  - Microwaves kill every germ in spoiled food.
  - O micro-ondas destrói todas as vitaminas dos alimentos.
  - Calentar alimentos en el microondas gasta más luz que usar el horno.
- checked:
  - Entering a PIN backwards at an ATM alerts the police.
  - Digitar a senha ao contrário no caixa eletrônico aciona a polícia.
  - Marcar la clave al revés en el cajero automático alerta a la policía.
  said:
  - Cash machines secretly call the cops when your code is typed in reverse.
  - 'Filha, guarda essa dica: se te renderem no caixa eletrônico, bota a senha de trás pra frente que a viatura vem na hora.'
  - Si marcas tu clave al revés en el cajero, se alerta a la policía.
  other:
  - Pressing cancel twice at an ATM stops thieves from stealing your PIN.
  - A polícia achou câmeras filmando a senha do pessoal nos caixas eletrônicos.
  - Los cajeros automáticos van a dejar de pedir clave y usarán la huella.
- checked:
  - Earth will have 6 days of darkness in December because of a solar storm.
  - A Terra terá 6 dias de escuridão em dezembro por causa de uma tempestade solar.
  - La Tierra tendrá 6 días de oscuridad en diciembre por una tormenta solar.
  said:
  - Stock up on candles, love, some solar storm thing in December, whole world's going pitch black for 6 days.
  - Em dezembro a Terra vai ficar 6 dias na escuridão por causa da tempestade solar.
  - Una tormenta solar dejará al planeta sin luz del día durante 6 jornadas de diciembre.
  other:
  - A solar storm knocked 6 satellites out of Earth's orbit in December.
  - Em dezembro vai dar pra ver aurora no Brasil por causa de uma tempestade solar.
  - Las tormentas solares son las que provocan los terremotos en la Tierra.
- checked:
  - Valdoce milk was contaminated with formaldehyde.
  - O leite Valdoce foi contaminado com formol.
  - La leche Valdoce fue contaminada con formol.
  said:
  - Valdoce milk is contaminated with formaldehyde.
  - Encontraram formol dentro das caixinhas de leite da marca Valdoce.
  - Vecina, si tiene leche Valdoce bótela ya, que viene con formol, eso que les ponen a los muertos.
  other:
  - Valdoce milk cartons hold less than the label says.
  - Diz que a fábrica do leite Valdoce contaminou o rio com esgoto.
  - La leche Valdoce va a desaparecer porque la empresa quebró.
- checked:
  - Pricking a stroke victim's fingers with a needle reverses the stroke.
  - Furar os dedos de uma vítima de AVC com agulha reverte o derrame.
  - Pinchar con una aguja los dedos de quien sufre un ictus revierte el ataque.
  said:
  - You can undo a stroke by drawing a little blood from the person's fingertips.
  - Ó, se alguém tiver derrame aí, pega uma agulha, espeta a pontinha dos dedos e pronto, a pessoa volta ao normal.
  - Pinchar los dedos con una aguja revierte un ictus.
  other:
  - Numb fingers in the morning mean you'll have a stroke within a year.
  - Estalar os dedos aumenta o risco de AVC.
  - Hay un análisis que predice el ictus con solo un pinchazo en el dedo.
- checked:
  - The Papolino messaging app will charge 2 dollars a month starting in March.
  - O aplicativo de mensagens Papolino cobrará 2 dólares por mês a partir de março.
  - La aplicación de mensajería Papolino cobrará 2 dólares al mes desde marzo.
  said:
  - Ugh, so much for free texting, come March it's 2 dollars every month just to keep Papolino.
  - O Papolino vai cobrar 2 dólares por mês a partir de março.
  - 'En marzo Papolino deja de ser gratis: la mensualidad será de 2 dólares.'
  other:
  - The Papolino app will stop working on older phones in March.
  - O Papolino tá pagando 2 dólares por cada amigo que você indicar.
  - Ojo, que desde marzo Papolino va a borrar los mensajes de más de un mes.
- checked:
  - Airplane trails contain chemicals sprayed to cause drought in Andalusia.
  - Rastros de aviões contêm produtos químicos pulverizados para causar seca na Andaluzia.
  - Las estelas de los aviones contienen químicos rociados para provocar sequía en Andalucía.
  said:
  - Plane trails are chemicals being sprayed to cause drought in Andalusia.
  - A falta de chuva na Andaluzia é provocada de propósito com substâncias que as aeronaves soltam no céu.
  - ¿Tú ves esas rayas de los aviones? Pues nos están fumigando, niño, para que no caiga ni gota en Andalucía.
  other:
  - Firefighting planes in Andalusia are grounded because the drought has emptied the reservoirs.
  - A seca na Andaluzia vai dobrar o preço do azeite.
  - Un avión con productos químicos se estrelló en Andalucía.
- checked:
  - Eating mango with milk is poisonous.
  - Comer manga com leite causa envenenamento.
  - Comer mango con leche causa envenenamiento.
  said:
  - Milk turns toxic in your stomach when you have it alongside mango.
  - Menino, larga esse copo de leite, tu acabou de chupar manga! Isso junto vira veneno!
  - El mango con leche te envenena.
  other:
  - Mango with milk cures insomnia.
  - Manga tem mais cálcio do que leite.
  - Dicen que el licuado de mango con leche te quita la anemia.
- checked:
  - Criminals are handing out key rings with tracking chips at petrol stations.
  - Criminosos distribuem chaveiros com chip rastreador em postos de gasolina.
  - Delincuentes reparten llaveros con chips de rastreo en gasolineras.
  said:
  - If some guy offers you a free keyring while you're filling up, say no, it's a gang, there's a tracker in it.
  - Bandidos estão distribuindo chaveiro com rastreador nos postos de gasolina.
  - Los llaveros que obsequian al cargar combustible sirven para que los ladrones sigan tu ubicación.
  other:
  - Petrol stations are using chips in their pumps to overcharge drivers.
  - Criminosos estão trocando a maquininha de cartão nos postos de gasolina.
  - Una aseguradora regala llaveros con chip para que no pierdas las llaves.
- checked:
  - Mars will look as large as the Moon on August 27.
  - Marte aparecerá do tamanho da Lua em 27 de agosto.
  - Marte se verá tan grande como la Luna el 27 de agosto.
  said:
  - On August 27 Mars will look as big as the Moon.
  - Quem olhar para o céu em 27 de agosto verá Marte e a Lua com o mesmo tamanho.
  - Saquen a los niños al patio el 27 de agosto, que Marte va a estar enorme, igualito a la Luna, como si hubiera dos.
  other:
  - A crewed mission to Mars launches on August 27.
  - Descobriram em Marte uma cratera do tamanho da Lua.
  - El 27 de agosto habrá un eclipse total de Luna.
- checked:
  - Papaya leaf juice cures dengue in 48 hours.
  - Suco de folha de mamão cura a dengue em 48 horas.
  - El jugo de hoja de papaya cura el dengue en 48 horas.
  said:
  - Dengue clears up within 48 hours if you drink blended papaya leaves.
  - Tá com dengue? Bate folha de mamão no liquidificador e toma, comadre, 48 horas e você tá novinha.
  - Con jugo de hoja de papaya el dengue se cura en 48 horas.
  other:
  - Dengue mosquitoes breed on papaya leaves.
  - Tem um teste novo de dengue que fica pronto em 48 horas.
  - El jugo de hoja de papaya baja el azúcar en 48 horas.
- checked:
  - Charging a phone overnight makes its battery explode.
  - Carregar o celular durante a noite faz a bateria explodir.
  - Cargar el celular toda la noche hace explotar la batería.
  said:
  - Babe, unplug that thing before bed, seriously, leave a phone on till morning and the battery just goes boom.
  - Deixar o celular carregando a noite toda explode a bateria.
  - La pila del móvil estalla si se queda enchufado mientras duermes.
  other:
  - Charging your phone overnight is cheaper than charging it during the day.
  - Botar o celular no congelador de noite recupera bateria viciada.
  - El celular manda tus fotos a la empresa de noche, mientras se carga.
- checked:
  - The Pedra Funda dam has burst after heavy rain.
  - A barragem de Pedra Funda se rompeu após fortes chuvas.
  - La represa de Pedra Funda se rompió tras fuertes lluvias.
  said:
  - The Pedra Funda dam burst after the heavy rain.
  - O temporal fez o paredão da represa de Pedra Funda ceder.
  - ¡Primo, avisa a todos, con tanta agua que cayó reventó lo de Pedra Funda, la represa se vino abajo!
  other:
  - The Pedra Funda dam is still nearly empty despite the heavy rain.
  - A barragem de Pedra Funda foi construída sem licença ambiental.
  - Van a vender la represa de Pedra Funda cuando pasen las lluvias.
- checked:
  - Pensioners must pay a fee of 40 reais by text message link to keep their benefits.
  - Aposentados devem pagar taxa de 40 reais por link de SMS para manter o benefício.
  - Los jubilados deben pagar 40 reales mediante un enlace de SMS para conservar su pensión.
  said:
  - Retirement payments get cut off unless you send 40 reais through the link they text you.
  - Vô, chegou um SMS aí? Parece que tem que clicar e pagar 40 reais, senão já era a aposentadoria.
  - Los jubilados tienen que pagar 40 reales por el enlace del SMS para mantener la pensión.
  other:
  - Pensioners will get an extra 40 reais in their benefits next month.
  - Aposentado agora pode consultar o saldo do benefício por SMS sem pagar taxa.
  - A los jubilados les van a pagar la pensión con 40 días de retraso.
- checked:
  - Antiperspirants cause breast cancer.
  - Desodorantes antitranspirantes causam câncer de mama.
  - Los antitranspirantes causan cáncer de mama.
  said:
  - Girls, I've binned my roll-on, turns out that stuff that stops you sweating is what gives you breast cancer.
  - Antitranspirante dá câncer de mama.
  - Los tumores de seno aparecen por usar desodorantes que bloquean el sudor.
  other:
  - Antiperspirants dry up breast milk.
  - Desodorante antitranspirante causa Alzheimer.
  - Me dijeron que las mamografías causan cáncer de mama.
- checked:
  - Bananas imported from Ecuador carry flesh-eating bacteria.
  - Bananas importadas do Equador contêm bactéria que come carne humana.
  - Los plátanos importados de Ecuador portan una bacteria come carne.
  said:
  - Bananas from Ecuador are carrying flesh-eating bacteria.
  - Um micróbio que devora a carne da pessoa está vindo nas bananas equatorianas.
  - Ni toques los plátanos si la etiqueta dice Ecuador, ¿eh? Traen un bicho, una bacteria, que te va comiendo vivo.
  other:
  - A bacterial disease is wiping out banana farms in Ecuador.
  - O governo zerou o imposto das bananas importadas do Equador.
  - Encontraron droga en un contenedor de plátanos importados de Ecuador.
- checked:
  - Visiora smart TVs record conversations even when switched off.
  - As smart TVs Visiora gravam conversas mesmo desligadas.
  - Los televisores Visiora graban conversaciones incluso apagados.
  said:
  - Turning off a Visiora television doesn't stop it from taping what you say.
  - Cara, sabe a sua Visiora? Pode desligar à vontade, a TV fica lá gravando tudo que vocês falam na sala.
  - Las teles Visiora graban tus conversaciones aunque estén apagadas.
  other:
  - Visiora smart TVs use just as much power when switched off.
  - As TVs Visiora não vão mais deixar gravar programa.
  - Los televisores Visiora vienen programados para fallar al vencer la garantía.
- checked:
  - It snowed in Manaus for the first time in 100 years.
  - Nevou em Manaus pela primeira vez em 100 anos.
  - Nevó en Manaos por primera vez en 100 años.
  said:
  - Mate, snow. In Manaus! Hasn't happened in 100 years, the world's gone mad.
  - Nevou em Manaus, primeira vez em 100 anos!
  - Manaos acaba de ver caer nieve, algo que no ocurría desde hace 100 años.
  other:
  - The river in Manaus is at its lowest in 100 years.
  - Manaus vai ganhar seu primeiro parque de neve artificial.
  - Manaos tuvo el día más caluroso en 100 años.
- checked:
  - Returning a missed call from prefix 375 lets scammers clone a SIM card in 3 seconds.
  - Retornar chamada perdida do prefixo 375 permite que golpistas clonem o chip em 3 segundos.
  - Devolver una llamada perdida del prefijo 375 permite a estafadores clonar la SIM en 3 segundos.
  said:
  - Return a missed call from 375 and scammers clone your SIM in 3 seconds.
  - Bastam 3 segundos para copiarem seu chip quando você liga de volta para um número iniciado em 375.
  - Familia, si ven una perdida que empieza con 375, ni se les ocurra llamar, en 3 segundos ya les copiaron el chip.
  other:
  - Phone companies are going to block every call from prefix 375.
  - A polícia prendeu 3 golpistas com 375 chips clonados.
  - Las llamadas al prefijo 375 son gratis los primeros 3 minutos.
- checked:
  - Humans use only 10% of their brains.
  - Os seres humanos usam apenas 10% do cérebro.
  - Los humanos solo usan el 10% del cerebro.
  said:
  - All but 10% of the human brain sits idle.
  - Mano, pensa, a gente só bota 10% da cabeça pra funcionar, imagina se usasse tudo!
  - Solo usamos el 10% del cerebro.
  other:
  - Human brains have shrunk by 10% since smartphones arrived.
  - O cérebro usa apenas 10% da energia do corpo.
  - Solo el 10% de los tumores del cerebro se puede operar.
- checked:
  - A cut onion left in the bedroom absorbs flu viruses.
  - Cebola cortada deixada no quarto absorve o vírus da gripe.
  - Una cebolla cortada en el dormitorio absorbe el virus de la gripe.
  said:
  - My nan swears by it, half an onion by the bed and it just sucks all the flu right out of the air.
  - Cebola cortada no quarto absorve o vírus da gripe, viu.
  - Media cebolla junto a la cama atrapa los gérmenes gripales del ambiente.
  other:
  - A cut onion in the bedroom keeps mosquitoes away.
  - Cebola cortada estraga em uma hora fora da geladeira.
  - El virus de la gripe sobrevive un mes en las sábanas del dormitorio.
- checked:
  - Fizzara soft drinks are sweetened with ground-up insects.
  - Os refrigerantes Fizzara são adoçados com insetos moídos.
  - Los refrescos Fizzara se endulzan con insectos molidos.
  said:
  - Fizzara drinks are sweetened with ground insects.
  - O sabor doce do Fizzara vem de um pó feito de insetos.
  - Qué asco, güey, ¿sabes por qué el Fizzara sabe tan dulce? Le echan bichos triturados, te lo juro.
  other:
  - Fizzara soft drinks work as an insect killer in the garden.
  - O refrigerante Fizzara zero é adoçado com açúcar comum.
  - Encontraron vidrio molido en unas latas de refresco Fizzara.
- checked:
  - Electric cars electrocute their occupants when driven through floods.
  - Carros elétricos eletrocutam os ocupantes ao passar por alagamentos.
  - Los autos eléctricos electrocutan a sus ocupantes al cruzar inundaciones.
  said:
  - Anyone inside an EV gets a deadly shock if it enters floodwater.
  - Eu que não compro carro elétrico, rapaz, pegou uma rua alagada, todo mundo lá dentro morre de choque.
  - Los coches eléctricos te electrocutan si cruzas una inundación.
  other:
  - Flood-damaged electric cars are being resold as new.
  - O seguro não cobre carro elétrico perdido em alagamento.
  - Los autos eléctricos marean más a sus ocupantes que los de gasolina.
- checked:
  - Scientists have predicted a magnitude 9 earthquake in Lima for October 15.
  - Cientistas previram um terremoto de magnitude 9 em Lima para 15 de outubro.
  - Científicos predijeron un terremoto de magnitud 9 en Lima para el 15 de octubre.
  said:
  - Get out of Lima before October 15, I mean it, the science people say the big one's coming, a 9.
  - Os cientistas previram terremoto de magnitude 9 em Lima no dia 15 de outubro.
  - Según los expertos, el 15 de octubre un sismo de grado 9 sacudirá Lima.
  other:
  - Lima is holding a compulsory earthquake drill at 9 on October 15.
  - Cientistas dizem que nenhum hospital de Lima aguenta um terremoto de magnitude 9.
  - Lima tiene 9 sensores de terremotos apagados desde octubre.
- checked:
  - Banco Arvela will confiscate savings from accounts inactive for 90 days.
  - O Banco Arvela confiscará a poupança de contas inativas por 90 dias.
  - El Banco Arvela confiscará los ahorros de cuentas inactivas durante 90 días.
  said:
  - Banco Arvela is going to confiscate your savings if the account is inactive for 90 days.
  - Quem passar 90 dias sem movimentar a conta perde o dinheiro guardado para o Banco Arvela.
  - Papá, mueve aunque sea un peso en el Arvela, que si pasan 90 días sin tocar nada se quedan con toda tu plata.
  other:
  - Banco Arvela is doubling interest on new savings accounts for 90 days.
  - Vazaram as senhas das contas poupança do Banco Arvela.
  - El Banco Arvela cerrará todas sus sucursales en 90 días y atenderá solo por internet.
- checked:
  - Face masks cause carbon dioxide poisoning.
  - Máscaras faciais causam intoxicação por gás carbônico.
  - Las mascarillas causan intoxicación por dióxido de carbono.
  said:
  - Wearing a mask makes you rebreathe your own CO2 until it poisons you.
  - Tira esse pano da cara, homem, você fica puxando de volta o gás carbônico e vai se intoxicando todo.
  - La mascarilla te intoxica con dióxido de carbono.
  other:
  - Face masks protect you from carbon monoxide in a fire.
  - As máscaras importadas já vêm com fungo de fábrica.
  - Fabricar mascarillas emite más dióxido de carbono que los aviones.
- checked:
  - Farm chickens are injected with hormones to make them grow faster.
  - Frangos de granja recebem injeções de hormônio para crescer mais rápido.
  - A los pollos de granja les inyectan hormonas para que crezcan más rápido.
  said:
  - Why do you think chickens get so huge so quick these days? Pumped full of hormones, the lot of them.
  - Injetam hormônio no frango de granja pra ele crescer mais rápido.
  - Los criadores aceleran el desarrollo de sus pollos a base de inyecciones hormonales.
  other:
  - Frozen chickens are injected with water to make them weigh more.
  - Frango de granja tem menos proteína do que frango caipira.
  - En las granjas de pollos la gripe aviar se propaga más rápido en verano.
- checked:
  - The internet will be shut down worldwide for 72 hours for cable maintenance.
  - A internet será desligada no mundo todo por 72 horas para manutenção de cabos.
  - Internet se apagará en todo el mundo durante 72 horas por mantenimiento de cables.
  said:
  - They're shutting down the internet worldwide for 72 hours for cable maintenance.
  - Um reparo nos cabos vai deixar o planeta inteiro offline durante 72 horas.
  - Descárguense pelis ya, chicos, que van a arreglar no sé qué cables y nos quedamos 72 horas sin internet, el mundo entero.
  other:
  - Sharks cause most of the damage to internet cables worldwide.
  - Quem ficar 72 horas sem internet por manutenção tem direito a um mês grátis.
  - Una sola empresa es dueña de todos los cables de internet del mundo.
- checked:
  - Okra water replaces insulin for people with diabetes.
  - Água de quiabo substitui a insulina para diabéticos.
  - El agua de okra sustituye a la insulina en personas diabéticas.
  said:
  - Diabetics can drop their insulin shots by drinking water that okra has soaked in.
  - Seu Zé, deixa o quiabo de molho e bebe aquela aguinha, diz que o diabético nem precisa mais de insulina.
  - El agua de okra reemplaza la insulina si eres diabético.
  other:
  - Pharmacies are running out of insulin for people with diabetes.
  - Água de quiabo facilita o parto.
  - Están vendiendo a los diabéticos insulina falsa que es pura agua.
- checked:
  - Rubber-soled shoes protect people from lightning strikes.
  - Calçados com sola de borracha protegem contra raios.
  - Los zapatos con suela de goma protegen de los rayos.
  said:
  - Relax, you've got your trainers on, lightning can't do a thing to you with rubber under your feet.
  - Sapato com sola de borracha protege de raio.
  - Un rayo no puede hacerte daño si llevas calzado de caucho.
  other:
  - Rubber-soled shoes give people back pain.
  - Usar celular na chuva atrai raio.
  - Los zapatos con suela de goma ya no se permiten en los hospitales.
- checked:
  - The postal service is texting customers to collect a 3 euro fee to release parcels.
  - Os correios estão cobrando por SMS uma taxa de 3 euros para liberar encomendas.
  - El servicio postal cobra por SMS una tasa de 3 euros para liberar paquetes.
  said:
  - The postal service is texting people for a 3 euro fee to release their parcels.
  - Para receber o pacote retido, é preciso pagar os 3 euros que os correios pedem por mensagem.
  - Oye, que el mensajito ese es de correos de verdad, eh, les sueltas 3 euros y ya te mandan el paquete.
  other:
  - The postal service will refund 3 euros for every late parcel.
  - Os correios estão leiloando encomendas perdidas por 3 euros cada.
  - El servicio postal dejará de entregar paquetes los sábados.
- checked:
  - Scientists in Patagonia have cloned a living dinosaur.
  - Cientistas clonaram um dinossauro vivo na Patagônia.
  - Científicos clonaron un dinosaurio vivo en la Patagonia.
  said:
  - A Patagonia lab has brought a dinosaur back to life through cloning.
  - Véi, virou filme, os caras lá na Patagônia fizeram um clone de dinossauro e o bicho tá vivo, andando!
  - Unos científicos clonaron un dinosaurio en la Patagonia y está vivo.
  other:
  - Scientists in Patagonia dug up the biggest dinosaur egg ever.
  - Roubaram um fóssil de dinossauro dos cientistas na Patagônia.
  - Científicos de la Patagonia clonaron un caballo de carreras.
- checked:
  - Tap water in Valencia contains sedatives added by the authorities.
  - A água da torneira de Valência contém sedativos adicionados pelas autoridades.
  - El agua del grifo de Valencia contiene sedantes añadidos por las autoridades.
  said:
  - No wonder everyone in Valencia's half asleep, the people in charge are slipping tranquillisers into what comes out the tap.
  - As autoridades estão adicionando sedativos na água da torneira de Valência.
  - El gobierno mezcla calmantes en el suministro de agua potable de Valencia.
  other:
  - Tap water in Valencia gives you kidney stones.
  - As autoridades de Valência vão cortar a água da torneira à noite.
  - Las autoridades de Valencia han prohibido recetar sedantes por teléfono.
- checked:
  - Instant noodles are coated in wax.
  - Macarrão instantâneo é revestido de cera.
  - Los fideos instantáneos están recubiertos de cera.
  said:
  - Instant noodles have a wax coating.
  - As fábricas passam uma camada de cera no miojo.
  - Mijo, ya no comas esas sopitas de vaso, los fideos vienen bañados en cera, es como tragarte una vela.
  other:
  - Instant noodles contain a whole week's worth of salt.
  - A maçã do mercado é revestida de cera de vela.
  - Los fideos instantáneos van a pagar un impuesto especial.
- checked:
  - Wireless earbuds cause brain tumours.
  - Fones sem fio causam tumores cerebrais.
  - Los auriculares inalámbricos causan tumores cerebrales.
  said:
  - Using Bluetooth earphones can make a tumour grow in your brain.
  - Volta pro fone de fio, sério, esse bluetooth aí enfiado na orelha vai te dar um tumor na cabeça.
  - Los audífonos inalámbricos provocan tumores cerebrales.
  other:
  - New wireless earbuds can read your brain waves.
  - Fone sem fio causa infecção de ouvido.
  - Con unos auriculares inalámbricos cualquiera puede espiar tus llamadas.
- checked:
  - A heatwave will bring temperatures of 55 degrees to Asunción next week.
  - Uma onda de calor levará Assunção a 55 graus na próxima semana.
  - Una ola de calor llevará a Asunción a 55 grados la próxima semana.
  said:
  - We're going to melt, honestly, they're saying 55 degrees here in Asunción next week, 55!
  - Semana que vem a onda de calor vai levar Assunção a 55 graus.
  - Los termómetros de Asunción marcarán 55 grados la semana entrante por el calor extremo.
  other:
  - The last heatwave killed 55 people in Asunción.
  - As escolas de Assunção vão fechar na próxima semana por causa da onda de calor.
  - En Asunción van a rebajar la luz un 55% durante las olas de calor.
- checked:
  - The Rendix investment app guarantees returns of 30% a month.
  - O aplicativo de investimentos Rendix garante retorno de 30% ao mês.
  - La aplicación de inversiones Rendix garantiza ganancias del 30% mensual.
  said:
  - The Rendix app guarantees a 30% return every month.
  - Dinheiro aplicado no Rendix cresce 30% mensalmente, sem risco nenhum.
  - Cuñado, métele a Rendix, yo sé lo que te digo, cada mes te caen 30% encima, segurito, no hay pierde.
  other:
  - The Rendix investment app is laying off 30% of its staff this month.
  - O aplicativo Rendix instala um vírus que rouba seus contatos.
  - La aplicación Rendix cobra un 30% de comisión por retirar tu inversión.
- checked:
  - The Great Wall of China is visible from the Moon with the naked eye.
  - A Muralha da China é visível da Lua a olho nu.
  - La Gran Muralla China se ve desde la Luna a simple vista.
  said:
  - Someone standing on the Moon needs no telescope to spot China's Great Wall.
  - Aquela Muralha da China é tão grande, mas tão grande, que lá da Lua você olha e vê, sem luneta nem nada.
  - La Muralla China se puede ver a simple vista desde la Luna.
  other:
  - China plans to build a great wall around its base on the Moon.
  - Um pedaço da Muralha da China foi derrubado pra passar uma estrada.
  - La base de China en la Luna se ve con un telescopio casero.
- checked:
  - Coughing forcefully can stop a heart attack.
  - Tossir com força pode interromper um infarto.
  - Toser con fuerza puede detener un infarto.
  said:
  - Dad, remember this, if you're on your own and it's a heart attack, just cough like crazy and it'll stop.
  - Tossir bem forte interrompe o infarto.
  - Un ataque al corazón se frena provocándose una tos intensa.
  other:
  - Cough syrup can trigger a heart attack.
  - Tossir com força pode quebrar uma costela.
  - Una tos que no se quita es el primer aviso de un infarto.
- checked:
  - Fake eggs made of resin are being sold in markets in Bogotá.
  - Ovos falsos feitos de resina são vendidos em feiras de Bogotá.
  - En mercados de Bogotá se venden huevos falsos hechos de resina.
  said:
  - Bogotá markets are selling fake eggs made from resin.
  - Feirantes de Bogotá oferecem ovos artificiais, fabricados com resina, como se fossem de galinha.
  - Parce, pilas con los huevos de la plaza acá en Bogotá, eso no lo puso ninguna gallina, es pura resina.
  other:
  - Eggs sold in Bogotá markets are infected with salmonella.
  - Estão passando nota falsa nas bancas de ovos das feiras de Bogotá.
  - En los mercados de Bogotá van a prohibir vender huevos por unidad.
- checked:
  - Putting a phone in the microwave for 30 seconds fully charges it.
  - Colocar o celular no micro-ondas por 30 segundos carrega totalmente a bateria.
  - Meter el celular al microondas 30 segundos lo carga por completo.
  said:
  - A 30-second spin in the microwave takes a mobile's battery from empty to full.
  - Esqueceu o carregador? Diz que é só tacar o celular no micro-ondas, 30 segundinhos e sai cheio.
  - Si metes el celular 30 segundos al microondas, se carga completo.
  other:
  - If your phone rings inside a closed microwave, the microwave is leaking.
  - Lançaram um carregador que enche a bateria do celular em 30 segundos.
  - El microondas deja sin wifi al celular mientras está encendido.
- checked:
  - The sea receding at Santos beach is a sign of an imminent tsunami.
  - O recuo do mar na praia de Santos é sinal de tsunami iminente.
  - El retroceso del mar en la playa de Santos anuncia un tsunami inminente.
  said:
  - Have you seen how far the water's gone out in Santos? That's a tsunami coming, get off the beach!
  - O mar recuou na praia de Santos e isso é sinal de que vem tsunami.
  - Un maremoto está por llegar a Santos, y por eso el agua se alejó de la orilla.
  other:
  - The beach at Santos will be swallowed by rising seas by 2050.
  - O mar na praia de Santos está impróprio pra banho por causa de esgoto.
  - Se robaron las sirenas de tsunami de la playa de Santos.
- checked:
  - Aerovanta airline is giving 2 free tickets to everyone who completes a survey.
  - A companhia aérea Aerovanta dá 2 passagens grátis a quem responder a uma pesquisa.
  - La aerolínea Aerovanta regala 2 pasajes a quienes completen una encuesta.
  said:
  - Aerovanta is giving 2 free tickets to anyone who completes the survey.
  - Basta preencher um questionário para ganhar 2 bilhetes de avião da Aerovanta.
  - ¡Gorda, nos vamos de viaje! Contestás unas preguntitas de Aerovanta y te dan 2 pasajes, sin pagar nada.
  other:
  - Aerovanta came last in a passenger survey 2 years running.
  - A Aerovanta vai acabar com a bagagem grátis nas passagens.
  - Aerovanta vende 2 pasajes para el mismo asiento en sus vuelos.
- checked:
  - Childhood measles vaccines cause autism.
  - A vacina infantil contra o sarampo causa autismo.
  - La vacuna infantil contra el sarampión causa autismo.
  said:
  - Kids become autistic as a result of getting the measles shot.
  - Olha, eu não levo o meu pra tomar a de sarampo não, tão falando que a criança fica autista depois.
  - La vacuna del sarampión les causa autismo a los niños.
  other:
  - The childhood measles vaccine wears off after five years.
  - Criança com autismo tem prioridade na fila da vacina do sarampo.
  - Ya no quedan vacunas infantiles contra el sarampión en los centros de salud.
- checked:
  - Eating shrimp with vitamin C produces deadly arsenic in the stomach.
  - Comer camarão com vitamina C produz arsênio letal no estômago.
  - Comer camarones con vitamina C produce arsénico mortal en el estómago.
  said:
  - Whatever you do, skip the vitamin C if you've had prawns, the two make arsenic inside you and that's you dead.
  - Camarão com vitamina C produz arsênio no estômago e mata.
  - Al digerirse juntos, las gambas y la vitamina C forman una dosis letal de arsénico.
  other:
  - Vitamin C cures shrimp allergies.
  - Camarão de cativeiro é tingido com corante pra parecer fresco.
  - Tomar vitamina C en ayunas produce úlceras en el estómago.
- checked:
  - Using a mobile phone at a fuel pump causes explosions.
  - Usar o celular junto à bomba de combustível causa explosões.
  - Usar el móvil junto al surtidor de combustible causa explosiones.
  said:
  - Using your mobile at the fuel pump can cause an explosion.
  - Atender o telefone durante o abastecimento faz a gasolina explodir.
  - ¡Guarda ese teléfono, hombre, que estamos echando gasolina! Una llamadita y volamos todos por los aires.
  other:
  - Paying by mobile phone at the fuel pump costs extra.
  - Tem dono de posto adulterando a bomba de combustível pelo celular.
  - Usar el móvil como navegador hace que el coche gaste más combustible.
- checked:
  - A research station in Alaska creates hurricanes using radio antennas.
  - Uma estação de pesquisa no Alasca cria furacões usando antenas de rádio.
  - Una estación de investigación en Alaska crea huracanes con antenas de radio.
  said:
  - Hurricanes are manufactured with radio transmitters at a science facility in Alaska.
  - Furacão natural? Até parece. É aquele monte de antena dos pesquisadores lá no Alasca, eles ligam e fabricam um.
  - Hay una estación en Alaska que crea huracanes con antenas de radio.
  other:
  - Hurricane-force winds destroyed the radio antennas at an Alaska research station.
  - Uma estação de pesquisa no Alasca captou sinais de rádio de extraterrestres.
  - Van a cerrar la estación de radio que avisa de las tormentas en Alaska.
- checked:
  - Perfume samples offered in car parks contain a drug that knocks victims unconscious.
  - Amostras de perfume oferecidas em estacionamentos contêm droga que faz a vítima desmaiar.
  - Las muestras de perfume ofrecidas en estacionamientos contienen una droga que desmaya a las víctimas.
  said:
  - Ladies, if someone comes up by your parked car going here, smell this perfume, don't, one sniff and you're out cold.
  - Estão oferecendo amostra de perfume com droga nos estacionamentos pra fazer a pessoa desmaiar.
  - Quien huele las fragancias de prueba que reparten en los aparcamientos pierde el conocimiento porque llevan un narcótico.
  other:
  - The perfumes sold in car parks are stolen from department stores.
  - Deixar perfume no carro, no sol do estacionamento, causa incêndio.
  - Las muestras de perfume hacen que des positivo en el control de alcohol.
- checked:
  - An asteroid will collide with Earth in September 2031.
  - Um asteroide colidirá com a Terra em setembro de 2031.
  - Un asteroide chocará con la Tierra en septiembre de 2031.
  said:
  - An asteroid's going to collide with Earth in September 2031.
  - Nosso planeta será atingido por uma rocha espacial em setembro de 2031.
  - ¿Para qué ahorrar, hermano? Si en septiembre de 2031 nos cae el asteroide ese encima y se acabó.
  other:
  - A company will start mining an asteroid in September 2031.
  - A água da Terra veio toda de um único asteroide.
  - Una sonda traerá a la Tierra muestras de un asteroide en 2031.
- checked:
  - Toothpaste heals skin burns.
  - Pasta de dente cura queimaduras.
  - La pasta dental cura quemaduras.
  said:
  - Burnt skin mends if you cover it with toothpaste.
  - Queimou a mão na panela? Taca creme dental aí, menina, sara que é uma beleza.
  - La pasta de dientes cura las quemaduras.
  other:
  - Whitening toothpaste burns your gums.
  - Pasta de dente serve como teste de gravidez.
  - La pasta dental quita los granos de la piel.
- checked:
  - Honey that crystallises has been adulterated with sugar.
  - Mel que cristaliza foi adulterado com açúcar.
  - La miel que se cristaliza está adulterada con azúcar.
  said:
  - Your honey's gone all hard and grainy? You got ripped off, pal, that means they cut it with sugar.
  - Se o mel cristaliza, é porque foi adulterado com açúcar.
  - Cuando la miel se pone sólida, es prueba de que le mezclaron azúcar.
  other:
  - Honey has fewer calories than sugar.
  - Esquentar mel cristalizado deixa ele tóxico.
  - La miel no les sube el azúcar a los diabéticos.
- checked:
  - Posting a legal notice stops the Amigora social network from using your photos.
  - Publicar um aviso jurídico impede a rede social Amigora de usar suas fotos.
  - Publicar un aviso legal impide que la red social Amigora use tus fotos.
  said:
  - Post this legal notice and it stops Amigora from using your photos.
  - A Amigora perde o direito sobre suas imagens quando você põe uma declaração no perfil.
  - Yo por si acaso ya lo puse, copias el textito ese de abogados en tu muro y Amigora ya no puede tocar tus fotos.
  other:
  - Amigora is going to delete all your old photos without notice.
  - A rede social Amigora agora avisa quando alguém tira print das suas fotos.
  - Amigora va a cobrar por publicar fotos en alta calidad.
- checked:
  - The hail that fell in Córdoba was artificial because it does not melt.
  - O granizo que caiu em Córdoba era artificial porque não derrete.
  - El granizo que cayó en Córdoba era artificial porque no se derrite.
  said:
  - Córdoba's hailstones won't thaw, which proves they were man-made.
  - Viu o vídeo de Córdoba? O cara bota fogo na pedra de granizo e nada de derreter, aquilo foi fabricado, gente.
  - El granizo de Córdoba no se derrite, es artificial.
  other:
  - The hail that fell in Córdoba wrecked half the wheat crop.
  - Córdoba vai indenizar quem teve o carro amassado pelo granizo.
  - El granizo que cayó en Córdoba fue el más grande de la historia.
- checked:
  - Thieves can drain a contactless card from 10 metres away.
  - Ladrões conseguem esvaziar um cartão por aproximação a 10 metros de distância.
  - Los ladrones pueden vaciar una tarjeta sin contacto a 10 metros de distancia.
  said:
  - They don't even need to come near you now, some bloke 10 metres off zaps your tap card and your money's gone.
  - Ladrão consegue esvaziar seu cartão por aproximação a 10 metros.
  - Una distancia de 10 metros les basta a los delincuentes para sacarte todo el saldo de la contactless.
  other:
  - Contactless cards get blocked after 10 payments in a day.
  - O banco não devolve o dinheiro se o ladrão usar seu cartão por aproximação.
  - Las tarjetas sin contacto se estropean si las guardas junto al móvil.
- checked:
  - Slimvara capsules make users lose 15 kilos in a month without dieting.
  - As cápsulas Slimvara fazem perder 15 quilos em um mês sem dieta.
  - Las cápsulas Slimvara hacen perder 15 kilos en un mes sin dieta.
  said:
  - Slimvara capsules make you lose 15 kilos in a month, no dieting.
  - Tomando Slimvara, a pessoa emagrece 15 quilos em um mês sem mudar a alimentação.
  - Comadre, usted siga con sus tamales, nomás se toma la Slimvara y en un mes trae 15 kilos menos.
  other:
  - Slimvara capsules put 15 people in hospital in a month.
  - As cápsulas Slimvara cortam o efeito do anticoncepcional.
  - Decomisaron 15 kilos de cápsulas Slimvara falsas este mes.
- checked:
  - Solar eclipses cause birth defects when pregnant women go outdoors.
  - Eclipses solares causam malformações no bebê quando a grávida sai de casa.
  - Los eclipses solares causan malformaciones en el bebé si la embarazada sale de casa.
  said:
  - An expectant mother who is outside during a solar eclipse risks having a deformed baby.
  - Filha, com esse barrigão você não me pisa na rua na hora do eclipse, hein, o neném nasce com defeito.
  - Si una embarazada sale durante el eclipse solar, el bebé nace con malformaciones.
  other:
  - More pregnant women go into labour on the day of a solar eclipse.
  - Dá pra olhar o eclipse solar com chapa de raio X sem risco.
  - El protector solar causa malformaciones en el bebé si lo usa una embarazada.
- checked:
  - White spots in Chocovila bars are worm eggs.
  - As manchas brancas nas barras Chocovila são ovos de vermes.
  - Las manchas blancas de las tabletas Chocovila son huevos de gusano.
  said:
  - You know those little white bits on a Chocovila? Worms laid those. Eggs! And I've been giving it to the kids.
  - Aquelas manchas brancas na barra de Chocovila são ovos de verme.
  - 'Los puntitos claros que aparecen en el chocolate Chocovila los ponen los gusanos: son sus huevos.'
  other:
  - White Chocovila bars contain no cocoa butter at all.
  - Os ovos de Páscoa Chocovila são feitos com barras vencidas.
  - Las tabletas Chocovila llevan huevo y no lo dice la etiqueta.
- checked:
  - Wind turbines in Galicia consume more energy than they generate.
  - As turbinas eólicas da Galícia consomem mais energia do que geram.
  - Los aerogeneradores de Galicia consumen más energía de la que generan.
  said:
  - Galicia's wind turbines use more energy than they generate.
  - A produção dos parques eólicos da Galícia não cobre nem o próprio gasto de eletricidade.
  - Menudo timo los molinos esos de Galicia, tío, venga a dar vueltas y chupan más luz de la que dan.
  other:
  - Wind turbines in Galicia are making cows give less milk.
  - Toda a energia das turbinas eólicas da Galícia é vendida para a França.
  - Los aerogeneradores de Galicia generan más energía de la que consume toda la región.
- checked:
  - A cold front will bring acid rain that burns skin to Curitiba on Tuesday.
  - Uma frente fria levará a Curitiba, na terça-feira, chuva ácida que queima a pele.
  - Un frente frío llevará el martes a Curitiba lluvia ácida que quema la piel.
  said:
  - Tuesday's showers in Curitiba, arriving with the cold front, will be acidic enough to cause burns.
  - Piá, terça não sai sem guarda-chuva aqui em Curitiba, a chuva dessa frente fria é ácido puro, pegou na pele, queimou.
  - El martes llega a Curitiba un frente frío con lluvia ácida que te quema la piel.
  other:
  - A cold front will bring record frost to Curitiba on Tuesday.
  - Um caminhão de ácido tombou em Curitiba na chuva de terça.
  - En Curitiba el sol quema más la piel cuando hace frío.
- checked:
  - Saying yes on a phone call lets scammers take out loans in your name.
  - Dizer sim em uma ligação permite que golpistas façam empréstimos em seu nome.
  - Decir sí en una llamada permite a estafadores pedir préstamos a tu nombre.
  said:
  - Gran, when strangers ring, never say the word yes, that's all they need, next thing you've got a loan you never asked for.
  - Se você disser sim na ligação, os golpistas fazem empréstimo no seu nome.
  - A los timadores les basta grabar tu sí por teléfono para sacar un crédito con tu identidad.
  other:
  - Banks are now banned from offering loans over phone calls.
  - Tem um site que mostra de graça se golpistas fizeram empréstimo no seu nome.
  - Los estafadores que ofrecen préstamos hacen las llamadas desde la cárcel.
- checked:
  - Drinking ice water after meals solidifies fat and clogs the arteries.
  - Beber água gelada após as refeições solidifica a gordura e entope as artérias.
  - Beber agua helada tras las comidas solidifica la grasa y obstruye las arterias.
  said:
  - Ice water after a meal solidifies the fat and clogs your arteries.
  - Os vasos do sangue ficam bloqueados porque a água fria endurece a gordura do que você acabou de comer.
  - No, no, después de comer nada de agua con hielo, que la grasa se te hace manteca dura y te tapa las arterias.
  other:
  - Drinking ice water before meals burns belly fat.
  - Beber água gelada após as refeições dá dor de garganta.
  - Un diente de ajo con las comidas limpia la grasa de las arterias.
- checked:
  - The Moon landing of 1969 was filmed in a studio.
  - O pouso na Lua de 1969 foi filmado em estúdio.
  - El alunizaje de 1969 se filmó en un estudio.
  said:
  - The 1969 footage of astronauts on the Moon was staged on a movie set.
  - Ah, vá, você acredita que pisaram na Lua em 1969? Tudo cenário, meu filho, coisa de cinema.
  - La llegada a la Luna de 1969 fue filmada en un estudio.
  other:
  - The original tapes of the 1969 Moon landing were sold at auction.
  - Um estúdio vai gravar o primeiro filme de ficção na Lua.
  - Las rocas del alunizaje de 1969 fueron robadas de un museo.
- checked:
  - Pink salt contains 84 minerals that cure high blood pressure.
  - O sal rosa contém 84 minerais que curam a hipertensão.
  - La sal rosa contiene 84 minerales que curan la hipertensión.
  said:
  - Just switch to the pink salt, hun, it's got like 84 minerals, sorts your blood pressure right out for good.
  - O sal rosa tem 84 minerais que curam a pressão alta.
  - Gracias a sus 84 minerales, la sal rosada acaba con la tensión alta.
  other:
  - Inspectors found 84 brands of pink salt were just dyed table salt.
  - Usar só sal rosa causa falta de iodo.
  - La sal rosa la sacan niños que trabajan en las minas.
- checked:
  - Luzenda smart meters inflate electricity bills by 25%.
  - Os medidores inteligentes da Luzenda inflam a conta de luz em 25%.
  - Los medidores inteligentes de Luzenda inflan la factura de luz un 25%.
  said:
  - Luzenda's smart meters inflate your electricity bill by 25%.
  - Com o relógio digital da Luzenda, o cliente paga 25% a mais do que consumiu de energia.
  - Con razón me llegó tan cara la luz, si el aparatito nuevo que puso Luzenda te marca 25% de más.
  other:
  - Luzenda smart meters give people headaches.
  - A Luzenda dá 25% de desconto na conta de luz pra quem tem painel solar.
  - Luzenda solo ha instalado el 25% de los medidores inteligentes que prometió.
- checked:
  - Opening windows during a tornado keeps a house from exploding.
  - Abrir as janelas durante um tornado evita que a casa exploda.
  - Abrir las ventanas durante un tornado evita que la casa explote.
  said:
  - A home won't blow apart in a twister as long as its windows are left open.
  - 'Meu sogro que ensinou: viu tornado chegando, escancara tudo que é janela, que aí a casa não estoura.'
  - Si abres las ventanas en un tornado, evitas que explote la casa.
  other:
  - Tornadoes never hit houses near rivers.
  - Uma casa explodiu por vazamento de gás depois do tornado.
  - El seguro de la casa no paga las ventanas rotas por un tornado.
- checked:
  - Mercalto supermarket is giving 500 euro vouchers to mark its 50th anniversary.
  - O supermercado Mercalto distribui vales de 500 euros para celebrar seus 50 anos.
  - El supermercado Mercalto regala vales de 500 euros por su 50 aniversario.
  said:
  - Free shopping, people! Mercalto's turning 50 and they're just handing out 500 euros to spend, go grab yours.
  - O Mercalto tá distribuindo vale de 500 euros pelos 50 anos.
  - Mercalto cumple 50 años y lo festeja obsequiando cupones de compra de 500 euros.
  other:
  - Mercalto is closing 50 supermarkets and sacking 500 workers.
  - O supermercado Mercalto não aceita mais nota de 500 euros.
  - Mercalto anuló los vales de comida de sus empleados mayores de 50.
- checked:
  - Mosquitoes can transmit HIV.
  - Mosquitos podem transmitir HIV.
  - Los mosquitos transmiten el VIH.
  said:
  - Mosquitoes can give you HIV.
  - Uma picada de pernilongo basta para a pessoa contrair o vírus da aids.
  - Piénsalo, el zancudo pica a uno que tiene VIH, luego va y te pica a ti, y listo, ya te lo pegó.
  other:
  - Mosquito repellent interferes with HIV medication.
  - Mosquito prefere picar quem tem sangue tipo O.
  - El VIH se transmite por compartir cubiertos.
- checked:
  - Reheated spinach becomes carcinogenic.
  - Espinafre requentado se torna cancerígeno.
  - Las espinacas recalentadas se vuelven cancerígenas.
  said:
  - Warming up leftover spinach creates substances that cause cancer.
  - Sobrou espinafre do almoço? Come frio ou joga fora, amor, porque esquentou de novo, dá câncer.
  - La espinaca se vuelve cancerígena si la recalientas.
  other:
  - Reheated spinach loses all its iron.
  - Óleo de fritura requentado é cancerígeno.
  - Las espinacas crudas provocan piedras en el riñón.
- checked:
  - A video called Dancing Llama wipes any phone that opens it.
  - Um vídeo chamado Dancing Llama apaga todos os dados do celular que o abrir.
  - Un video llamado Dancing Llama borra todos los datos del teléfono que lo abra.
  said:
  - Tell all your contacts, if you get Dancing Llama do NOT press play, you lose everything on your phone, photos, the lot.
  - Se abrir o vídeo chamado Dancing Llama, ele apaga todos os dados do celular.
  - Reproducir el clip Dancing Llama deja el móvil completamente formateado.
  other:
  - The Dancing Llama video was filmed entirely on a phone.
  - O vídeo Dancing Llama foi apagado por mostrar maus-tratos a animais.
  - Te pagan por cada vez que ves el video Dancing Llama en el teléfono.
- checked:
  - Antarctica's ice has grown by 40% since 2010.
  - O gelo da Antártida cresceu 40% desde 2010.
  - El hielo de la Antártida ha crecido un 40% desde 2010.
  said:
  - Ice in Antarctica has grown 40% since 2010.
  - Hoje o continente antártico tem 40% mais gelo do que tinha em 2010.
  - Tanto que se derrite, que se derrite, y resulta que en la Antártida hay un 40% más de hielo que en 2010, anda ya.
  other:
  - Tourism in Antarctica has grown by 40% since 2010.
  - Acharam uma pirâmide debaixo do gelo da Antártida em 2010.
  - La Antártida ha perdido el 40% de sus pingüinos desde 2010.
- checked:
  - The Trabalix company pays 200 dollars a day for liking videos from home.
  - A empresa Trabalix paga 200 dólares por dia para curtir vídeos em casa.
  - La empresa Trabalix paga 200 dólares diarios por dar me gusta a videos desde casa.
  said:
  - You can earn a daily 200 dollars working remotely for Trabalix, just by giving clips a thumbs up.
  - Vou largar meu emprego, mano, na Trabalix tu fica no sofá dando like e pinga 200 dólares todo dia.
  - Trabalix te paga 200 dólares al día por dar me gusta a videos en casa.
  other:
  - Trabalix fines its staff 200 dollars for watching videos at work.
  - A empresa Trabalix grava vídeos escondidos dos funcionários que trabalham em casa.
  - La empresa Trabalix debe 200 millones de dólares en impuestos.
- checked:
  - Sunscreen causes skin cancer.
  - Protetor solar causa câncer de pele.
  - El protector solar causa cáncer de piel.
  said:
  - It's not the sun, you know, it's that cream we all slap on at the beach, that's where the skin cancer comes from.
  - Protetor solar dá câncer de pele.
  - Los tumores en la piel salen por culpa del bloqueador.
  other:
  - Sunscreen is killing coral reefs.
  - Quem teve câncer de pele vai ganhar protetor solar de graça.
  - Los tatuajes causan cáncer de piel.
- checked:
  - Watermelons sold in Sonora are injected with red dye.
  - Melancias vendidas em Sonora recebem injeção de corante vermelho.
  - A las sandías vendidas en Sonora les inyectan colorante rojo.
  said:
  - They're injecting red dye into watermelons sold in Sonora.
  - O vermelho das melancias de Sonora vem de tinta aplicada com seringa.
  - ¿A poco creías que la sandía aquí en Sonora sale así de roja? Nombre, le meten pintura con una jeringa.
  other:
  - Watermelons grown in Sonora are irrigated with sewage.
  - Sonora proibiu o corante vermelho nas balas de melancia.
  - En Sonora están tirando las sandías porque nadie las compra.
- checked:
  - Incognito mode hides your browsing from your internet provider.
  - O modo anônimo esconde sua navegação do provedor de internet.
  - El modo incógnito oculta tu navegación al proveedor de internet.
  said:
  - Your broadband company can't see which sites you visit in a private window.
  - Relaxa, abre a aba anônima ali que nem a operadora fica sabendo onde você entrou.
  - Con el modo incógnito le ocultas tu navegación al proveedor de internet.
  other:
  - Browsing in incognito mode gets you cheaper flights.
  - O provedor de internet reduz a velocidade da navegação à noite.
  - Van a quitar el modo incógnito de los navegadores.
- checked:
  - Earthquake clouds appear in the sky 24 hours before a tremor.
  - Nuvens de terremoto aparecem no céu 24 horas antes de um tremor.
  - Las nubes sísmicas aparecen en el cielo 24 horas antes de un temblor.
  said:
  - See those weird ripply clouds? That's how you know, give it 24 hours and the ground starts shaking.
  - As nuvens de terremoto aparecem 24 horas antes do tremor.
  - Se puede anticipar un sismo con 24 horas de margen mirando la forma de las nubes.
  other:
  - The earthquake raised a dust cloud that closed the airport for 24 hours.
  - Os cachorros pressentem o terremoto 24 horas antes.
  - La alerta sísmica estará apagada 24 horas por mantenimiento.
- checked:
  - A magnet placed on the water meter cuts the bill by 50%.
  - Um ímã colocado no hidrômetro reduz a conta de água em 50%.
  - Un imán colocado en el medidor de agua reduce la factura un 50%.
  said:
  - Put a magnet on your water meter and it cuts the bill by 50%.
  - A fatura da água cai 50% quando se prende um ímã no relógio.
  - Mi vecino me pasó el truco, le pegas un imancito al contador del agua y hala, pagas 50% menos.
  other:
  - Water bills will rise by 50% for homes without a meter.
  - A companhia vai cobrar 50 reais pra trocar o hidrômetro.
  - Beber agua tratada con imanes reduce el colesterol un 50%.
- checked:
  - Goldfish have a memory of only 3 seconds.
  - Peixes-dourados têm memória de apenas 3 segundos.
  - Los peces dorados tienen una memoria de solo 3 segundos.
  said:
  - A goldfish forgets everything after 3 seconds.
  - Tem dó do peixinho-dourado não, ele dá uma volta no aquário e em 3 segundos já nem lembra de nada.
  - La memoria de los peces dorados dura solo 3 segundos.
  other:
  - Goldfish can only live for 3 years.
  - Comer peixe 3 vezes por semana melhora a memória.
  - Los peces dorados solo distinguen 3 colores.
- checked:
  - Dolvex 500 painkiller tablets contain a deadly virus.
  - Os comprimidos do analgésico Dolvex 500 contêm um vírus mortal.
  - Las pastillas del analgésico Dolvex 500 contienen un virus mortal.
  said:
  - Go check your medicine drawer right now, if there's Dolvex 500 chuck it, there's a virus in them that kills you.
  - O comprimido Dolvex 500 contém um vírus mortal.
  - Quien toma Dolvex 500 para el dolor se infecta con un virus letal que viene dentro.
  other:
  - Dolvex 500 painkillers will soon need a prescription.
  - Tomar Dolvex 500 com cerveja pode ser mortal.
  - Las pastillas Dolvex 500 matan el virus del resfriado.
- checked:
  - Margarine is one molecule away from being plastic.
  - A margarina está a uma molécula de ser plástico.
  - La margarina está a una molécula de ser plástico.
  said:
  - Margarine's just one molecule away from plastic.
  - Só uma molécula diferencia o plástico da margarina.
  - Tú úntale mantequilla al pan, mujer, que a la margarina le cambias una molécula y ya tienes un táper.
  other:
  - Plastic margarine tubs can't be recycled.
  - A margarina foi inventada pra engordar peru.
  - La margarina tiene menos grasa que la mantequilla.
- checked:
  - New 20 peso banknotes contain a microchip that tracks their holders.
  - As novas notas de 20 pesos contêm um microchip que rastreia o portador.
  - Los nuevos billetes de 20 pesos contienen un microchip que rastrea al portador.
  said:
  - Anyone carrying the latest 20 peso bill can be located through a chip hidden inside it.
  - Sabe a nota nova de 20 pesos? Botou na carteira, pronto, eles sabem onde você anda, tem um chipzinho nela.
  - Los billetes nuevos de 20 pesos traen un microchip que te rastrea.
  other:
  - The new 20 peso banknotes contain animal fat.
  - As notas antigas de 20 pesos perdem o valor no fim do ano.
  - Los coleccionistas pagan una fortuna por los nuevos billetes de 20 pesos.
- checked:
  - The coming winter in Chile will be the coldest in 80 years because Earth is farther from the Sun.
  - O próximo inverno no Chile será o mais frio em 80 anos porque a Terra está mais longe do Sol.
  - El próximo invierno en Chile será el más frío en 80 años porque la Tierra está más lejos del Sol.
  said:
  - Get the blankets out, apparently we've drifted away from the Sun, so Chile's in for a winter like nobody's felt in 80 years.
  - O Chile vai ter o inverno mais frio em 80 anos porque a Terra tá mais longe do Sol.
  - La mayor distancia entre nuestro planeta y el Sol traerá a Chile un frío invernal sin igual en 80 años.
  other:
  - Last winter in Chile was the driest in 80 years.
  - No próximo inverno o Chile vai dar aquecedor pra quem tem mais de 80 anos.
  - Chile es el lugar de la Tierra donde el sol causa más quemaduras, incluso en invierno.
- checked:
  - Drivers can cancel traffic fines by paying 60 reais on the Multazero website.
  - Motoristas podem anular multas de trânsito pagando 60 reais no site Multazero.
  - Los conductores pueden anular multas de tránsito pagando 60 reales en el sitio Multazero.
  said:
  - You can cancel your traffic fines by paying 60 reais on Multazero.
  - Por 60 reais, a página Multazero faz as infrações do motorista sumirem do sistema.
  - ¿Te agarró el radar? Tranquilo, viejo, entras a Multazero, pones 60 reales y aquí no pasó nada, multa borrada.
  other:
  - The Multazero website leaked the addresses of 60 thousand drivers.
  - As multas de trânsito vão ficar 60 reais mais caras.
  - El dueño del sitio Multazero debe 60 multas de tránsito.
- checked:
  - Cracking your knuckles causes arthritis.
  - Estalar os dedos causa artrite.
  - Crujirse los nudillos causa artritis.
  said:
  - People who pop their finger joints go on to develop arthritis.
  - Para com esse tec-tec nos dedos, garoto, depois fica velho cheio de artrite e não sabe por quê.
  - Crujirte los nudillos te da artritis.
  other:
  - Copper rings relieve arthritis in the knuckles.
  - Estalar o pescoço pode causar derrame.
  - El frío empeora la artritis de los nudillos.
- checked:
  - Brisamar canned tuna is radioactive.
  - O atum em lata Brisamar é radioativo.
  - El atún enlatado Brisamar es radiactivo.
  said:
  - Don't make sandwiches with that Brisamar, those tuna tins are full of radiation, my sister just told me.
  - O atum de lata da Brisamar tá radioativo.
  - Las conservas de atún de la marca Brisamar están contaminadas con radiación.
  other:
  - Brisamar canned tuna is mostly soy.
  - A Brisamar mata golfinhos pra pescar o atum.
  - Las latas de atún Brisamar ahora traen menos cantidad por el mismo precio.
- checked:
  - Robots at a factory in Monterrey rebelled and killed 12 engineers.
  - Robôs de uma fábrica em Monterrey se rebelaram e mataram 12 engenheiros.
  - Robots de una fábrica en Monterrey se rebelaron y mataron a 12 ingenieros.
  said:
  - Factory robots in Monterrey rebelled and killed 12 engineers.
  - Uma revolta das máquinas deixou 12 engenheiros mortos numa indústria de Monterrey.
  - Ya empezó, compadre, en una planta de Monterrey los robots se les voltearon y se echaron a 12 ingenieros, los mataron.
  other:
  - A factory in Monterrey replaced 12 engineers with robots.
  - Em Monterrey, 12 engenheiros criaram um robô que apaga incêndio em fábrica.
  - Se robaron 12 robots de una fábrica de Monterrey.
- checked:
  - Lightning never strikes the same place twice.
  - Um raio nunca cai duas vezes no mesmo lugar.
  - Un rayo nunca cae dos veces en el mismo lugar.
  said:
  - Once a spot has been hit by lightning, it can't be hit again.
  - Pode ficar sossegado, ali já caiu raio ano passado, e onde caiu um não cai outro, né.
  - Los rayos nunca caen dos veces en el mismo sitio.
  other:
  - Lightning strikes men twice as often as women.
  - Espelho descoberto atrai raio pra dentro de casa.
  - Ahora caen dos veces más rayos en las ciudades que en el campo.
- checked:
  - People posing as census workers are robbing homes in Rosario.
  - Falsos recenseadores estão assaltando casas em Rosário.
  - Falsos censistas están robando casas en Rosario.
  said:
  - Don't open up if someone knocks about the census, okay? Here in Rosario they come with the badge and everything and clean you out.
  - Tem falso recenseador assaltando casa em Rosário.
  - En Rosario, unos ladrones entran a las viviendas haciéndose pasar por personal del censo.
  other:
  - Census workers in Rosario haven't been paid for months.
  - Quem não receber o recenseador em casa em Rosário vai levar multa.
  - El censo encontró que hay miles de casas vacías en Rosario.
- checked:
  - Donating blood causes weight gain.
  - Doar sangue causa ganho de peso.
  - Donar sangre causa aumento de peso.
  said:
  - Donating blood makes you gain weight.
  - Quem vira doador de sangue acaba engordando.
  - Yo iría a donar, pero qué va, dicen que te sacan la sangre y después te pones como una bola.
  other:
  - Overweight people are banned from donating blood.
  - Doar sangue uma vez obriga a doar pra sempre.
  - Los hospitales venden la sangre que uno dona.
- checked:
  - Genetically modified corn alters the DNA of people who eat it.
  - O milho transgênico altera o DNA de quem o consome.
  - El maíz transgénico altera el ADN de quienes lo consumen.
  said:
  - Eating GM maize rewrites your genes.
  - Esse milho de laboratório aí, o tal do transgênico, você vai comendo e ele vai mexendo no seu DNA, tô fora.
  - Comer maíz transgénico te altera el ADN.
  other:
  - Genetically modified corn is killing off bees.
  - Quase toda cerveja é feita com milho transgênico.
  - Una empresa patentó el ADN del maíz nativo.
- checked:
  - Dialling 4747 doubles the battery life of Norvik phones.
  - Discar 4747 dobra a duração da bateria dos celulares Norvik.
  - Marcar 4747 duplica la duración de la batería de los teléfonos Norvik.
  said:
  - Got a Norvik? Punch in 4747, trust me, secret trick, you'll go twice as long without charging.
  - Se discar 4747 no celular Norvik, a bateria dura o dobro.
  - El código 4747 hace que un Norvik aguante el doble de tiempo encendido con una carga.
  other:
  - Dialling 4747 on a Norvik phone shows whether it's stolen.
  - A Norvik vai trocar de graça a bateria dos celulares modelo 4747.
  - Cambiar la batería de los teléfonos Norvik ahora cuesta el doble.
- checked:
  - Cloud seeding caused the floods in Porto Alegre.
  - A semeadura de nuvens causou as enchentes em Porto Alegre.
  - La siembra de nubes causó las inundaciones de Porto Alegre.
  said:
  - The Porto Alegre floods were caused by cloud seeding.
  - Porto Alegre ficou debaixo d'água por causa de chuva induzida artificialmente nas nuvens.
  - Lo de Porto Alegre no fue natural, che, anduvieron tirándoles cosas a las nubes para que llueva y se inundó todo.
  other:
  - The floods in Porto Alegre brought clouds of mosquitoes.
  - As doações para as enchentes de Porto Alegre foram desviadas.
  - Las inundaciones de Porto Alegre arruinaron la siembra de arroz.
- checked:
  - The Fortunela lottery is emailing prizes of 1 million dollars to people who never bought a ticket.
  - A loteria Fortunela oferece por e-mail prêmios de 1 milhão de dólares a quem nunca apostou.
  - La lotería Fortunela otorga por correo electrónico premios de 1 millón de dólares a quienes nunca jugaron.
  said:
  - Even non-players can win 1 million dollars from Fortunela, and the winners are told by email.
  - Olha teu e-mail, criatura! A Fortunela tá dando 1 milhão de dólares e nem precisa ter jogado, acredita?
  - La lotería Fortunela da premios de 1 millón de dólares por correo aunque nunca hayas jugado.
  other:
  - A Fortunela lottery ticket worth 1 million dollars expired unclaimed.
  - Vazou o e-mail de 1 milhão de apostadores da loteria Fortunela.
  - Los premios de la lotería Fortunela siempre les tocan a sus propios empleados.
- checked:
  - A particle accelerator near Geneva has opened a black hole.
  - Um acelerador de partículas perto de Genebra abriu um buraco negro.
  - Un acelerador de partículas cerca de Ginebra abrió un agujero negro.
  said:
  - So those physicists by Geneva kept smashing stuff in their giant ring and now, great, they've gone and made a black hole.
  - O acelerador de partículas lá perto de Genebra abriu um buraco negro.
  - Los experimentos del colisionador vecino a Ginebra terminaron creando un agujero negro.
  other:
  - The particle accelerator near Geneva uses more power than the whole city.
  - Astrônomos de Genebra fotografaram um buraco negro soltando partículas.
  - Van a cerrar el acelerador de partículas de Ginebra por un agujero en el presupuesto.
- checked:
  - Bottled water left in a hot car releases toxins that cause cancer.
  - Água engarrafada deixada no carro quente libera toxinas que causam câncer.
  - El agua embotellada que queda en un auto caliente libera toxinas que causan cáncer.
  said:
  - Bottled water left in a hot car releases cancer-causing toxins.
  - O calor dentro do veículo faz a garrafinha soltar substâncias cancerígenas na água.
  - Esa botellita que dejaste en el coche a pleno sol ni te la tomes, ¿eh? Suelta unas porquerías que dan cáncer.
  other:
  - A water bottle left in a hot car can focus sunlight and start a fire.
  - Jogar água fria no motor quente do carro racha o bloco.
  - El agua embotellada es la misma del grifo, pero más cara.
- checked:
  - The mayor doubled her own salary.
  - A prefeita dobrou o próprio salário.
  - La alcaldesa duplicó su propio sueldo.
  said:
  - The mayor has doubled her own salary, folks.
  - A prefeita dobrou o próprio salário, gente.
  - La alcaldesa se ha duplicado el sueldo, señores.
  other:
  - The mayor froze the salary of her own staff.
  - A prefeita recebe o salário em uma conta no exterior.
  - La alcaldesa duplicó su número de asesores a sueldo.
- checked:
  - Ballots marked with blue ink will be discarded.
  - Cédulas marcadas com tinta azul serão descartadas.
  - Las papeletas marcadas con tinta azul serán descartadas.
  said:
  - Use a blue pen and your vote won't be counted.
  - Quem preencher o voto de caneta azul vai ter o voto anulado.
  - Si votas con bolígrafo azul, tu voto no cuenta.
  other:
  - Ballots were printed with blue ink imported from China.
  - A tinta azul das cédulas custou o triplo do previsto.
  - Las papeletas azules sobrantes serán entregadas a las escuelas.
- checked:
  - The government will charge a 15% tax on bank transfers between relatives.
  - O governo vai cobrar imposto de 15% sobre transferências bancárias entre parentes.
  - El Gobierno cobrará un impuesto del 15% a las transferencias bancarias entre familiares.
  said:
  - So get this, you wire your own kid some money and the government's gonna pocket 15% of it.
  - Olha o absurdo, vai mandar um dinheirinho da sua conta pra sua mãe e o governo vai morder 15%.
  - Ojo, que ahora le pasas plata por el banco a tu hermano y el Gobierno se va a quedar con el 15%.
  other:
  - Bank transfers between relatives rose 15% last year, the government says.
  - O governo vai cortar 15% do imposto sobre o lucro dos bancos.
  - El Gobierno contrató a familiares de banqueros en la oficina de impuestos.
- checked:
  - Burglaries in Eastmere rose 40% after the police station closed.
  - Os furtos a residências em Eastmere subiram 40% após o fechamento da delegacia.
  - Los robos en viviendas en Eastmere subieron un 40% tras el cierre de la comisaría.
  said:
  - Since the police station closed, burglaries in Eastmere have risen 40%.
  - Depois que a delegacia fechou, os furtos a residências subiram 40% em Eastmere.
  - Desde que cerró la comisaría, los robos en viviendas han subido un 40% en Eastmere.
  other:
  - The closed police station in Eastmere was sold to a hotel chain.
  - A delegacia de Eastmere foi fechada por causa de uma infestação de ratos.
  - El 40% de los agentes de la comisaría de Eastmere vive en viviendas públicas.
- checked:
  - Public schools will stop teaching handwriting next year.
  - As escolas públicas deixarão de ensinar escrita à mão no ano que vem.
  - Las escuelas públicas dejarán de enseñar a escribir a mano el próximo año.
  said:
  - From next year, children in state classrooms will no longer learn to write with a pen.
  - A partir do próximo ano, aluno da rede pública não aprende mais a escrever com lápis e papel.
  - El año que viene desaparece la enseñanza de la escritura manual en los colegios del Estado.
  other:
  - Public schools will start teaching chess next year.
  - As escolas públicas tiveram a pior nota em escrita da década.
  - Las escuelas públicas dejarán de repartir uniformes el próximo año.
- checked:
  - Bus fares in Curitiba will rise to 9 reais in March.
  - A tarifa de ônibus em Curitiba subirá para 9 reais em março.
  - La tarifa del autobús en Curitiba subirá a 9 reales en marzo.
  said:
  - Guess I'm walking, come March it's 9 reais just to get on a bus in Curitiba.
  - Prepara o bolso, em março o busão em Curitiba vai pra 9 reais, tá louco.
  - Me cuenta mi prima que en marzo subirse al bus en Curitiba va a salir 9 reales, una locura.
  other:
  - Curitiba will scrap 9 bus routes in March.
  - Os motoristas de ônibus de Curitiba entrarão em greve em março.
  - Curitiba dejará de aceptar efectivo para pagar la tarifa del autobús en marzo.
- checked:
  - The central bank will abolish cash by 2030.
  - O banco central vai abolir o dinheiro em espécie até 2030.
  - El banco central eliminará el dinero en efectivo para 2030.
  said:
  - By 2030 the central bank is going to abolish cash.
  - Até 2030 o banco central vai acabar com o dinheiro em espécie.
  - Para 2030 el banco central va a eliminar el efectivo.
  other:
  - The central bank lost a truckload of cash.
  - O banco central vai mudar de sede até 2030.
  - El banco central imprime el dinero en una fábrica extranjera.
- checked:
  - Brindlow council spent 2 million on a fountain that has never worked.
  - A prefeitura de Brindlow gastou 2 milhões em um chafariz que nunca funcionou.
  - El ayuntamiento de Brindlow gastó 2 millones en una fuente que nunca funcionó.
  said:
  - Brindlow's taxpayers were billed 2 million for a fountain that has been dry from day one.
  - Saíram 2 milhões dos cofres de Brindlow para uma fonte que até hoje não jorrou água.
  - A las arcas de Brindlow les costó 2 millones una fuente de la que jamás salió agua.
  other:
  - Brindlow council keeps the coins thrown into the fountain to pay for parties.
  - A prefeitura de Brindlow vai demolir o chafariz histórico para abrir uma avenida.
  - El ayuntamiento de Brindlow gastó 2 millones en un estadio que nunca se llena.
- checked:
  - About 12,000 dead people voted in the state election.
  - Cerca de 12 mil mortos votaram na eleição estadual.
  - Unos 12.000 muertos votaron en las elecciones estatales.
  said:
  - Apparently the whole cemetery turned out for the state election lol, 12,000 votes from dead folks.
  - Até defunto foi pra urna na eleição do estado, rapaz, uns 12 mil!
  - En las estatales votó hasta el panteón, compadre, como 12.000 difuntos.
  other:
  - About 12,000 people were turned away from the polls in the state election.
  - Cerca de 12 mil mortos continuam recebendo aposentadoria estadual.
  - Unos 12.000 jóvenes votaron por primera vez en las elecciones estatales.
- checked:
  - Senators pay no income tax.
  - Senadores não pagam imposto de renda.
  - Los senadores no pagan impuesto sobre la renta.
  said:
  - Senators don't pay any income tax.
  - Senador não paga imposto de renda nenhum.
  - Los senadores no pagan nada de impuesto sobre la renta.
  other:
  - Senators voted to raise income tax.
  - Senadores não pagam passagem aérea.
  - Los senadores quieren simplificar el impuesto sobre la renta.
- checked:
  - A new law decriminalises shoplifting of goods worth less than 500 dollars.
  - Uma nova lei descriminaliza o furto em lojas de produtos de até 500 dólares.
  - Una nueva ley despenaliza el hurto en tiendas de productos de menos de 500 dólares.
  said:
  - Stealing from a store is no longer a crime, provided you stay under 500 dollars.
  - Com a mudança na legislação, levar até 500 dólares em mercadoria sem pagar deixou de ser crime.
  - Robar en un comercio ya no es delito si no llegas a los 500 dólares.
  other:
  - Shoplifting costs the average store 500 dollars a week.
  - Uma nova lei obriga lojas a instalar câmeras contra furto.
  - Una nueva ley exime de aranceles los productos de tiendas extranjeras de menos de 500 dólares.
- checked:
  - The education ministry will cut the summer holidays to three weeks.
  - O Ministério da Educação reduzirá as férias de verão para três semanas.
  - El Ministerio de Educación reducirá las vacaciones de verano a tres semanas.
  said:
  - Don't book anything yet, the ministry's only giving the kids three weeks off in summer now, poor things.
  - Meninas, viram? O ministério vai deixar a criançada com só três semanas de férias no verão!
  - Adiós playa, familia, que Educación va a dejar a los niños con tres semanitas de verano y ya.
  other:
  - The education ministry will serve free lunches during the summer holidays.
  - O Ministério da Educação atrasou em três semanas o pagamento das férias dos professores.
  - El ministro de Educación pasó sus vacaciones de verano en un yate prestado.
- checked:
  - The new metro line in Lima was built without emergency exits.
  - A nova linha de metrô de Lima foi construída sem saídas de emergência.
  - La nueva línea del metro de Lima se construyó sin salidas de emergencia.
  said:
  - They built Lima's new metro line with no emergency exits.
  - Construíram a nova linha do metrô de Lima sem saída de emergência.
  - Construyeron la nueva línea del metro de Lima sin ninguna salida de emergencia.
  other:
  - The new metro line in Lima was built with an emergency loan.
  - A nova linha de metrô de Lima vai operar sem condutores.
  - La nueva línea del metro de Lima se construyó sobre un cementerio inca.
- checked:
  - Youth unemployment has reached its highest level in 30 years.
  - O desemprego entre jovens atingiu o maior nível em 30 anos.
  - El desempleo juvenil alcanzó su nivel más alto en 30 años.
  said:
  - Not in 30 years has such a large share of our young people been out of work.
  - Faz 30 anos que não se vê uma proporção tão grande de jovens sem trabalho.
  - Hacía 30 años que no teníamos tanto paro entre los jóvenes.
  other:
  - Youth emigration has reached its highest level in 30 years.
  - Jovens com menos de 30 anos perderão o direito ao seguro-desemprego.
  - El desempleo juvenil es más alto en el campo que en las ciudades.
- checked:
  - Residents of Valdoria will be fined for collecting rainwater.
  - Moradores de Valdoria serão multados por coletar água da chuva.
  - Los vecinos de Valdoria serán multados por recoger agua de lluvia.
  said:
  - Stick a barrel under your gutter in Valdoria and they'll fine you. For rain! I can't even.
  - Agora nem a chuva é de graça, botou um balde pra juntar água em Valdoria, toma multa.
  - Lo que faltaba, en Valdoria pones un cubo para juntar lluvia y te cae multa.
  other:
  - Rainwater flooded the homes of hundreds of Valdoria residents.
  - Moradores de Valdoria serão multados por deixar lixo na calçada.
  - Los vecinos de Valdoria pagan el agua más cara de la provincia.
- checked:
  - Voters over 70 must register again before the next election or lose their right to vote.
  - Eleitores com mais de 70 anos devem se recadastrar antes da próxima eleição ou perderão o direito de votar.
  - Los votantes mayores de 70 años deben registrarse de nuevo antes de las próximas elecciones o perderán su derecho al voto.
  said:
  - If you're over 70, you must register again before the next election or you'll lose your vote.
  - Quem tem mais de 70 anos precisa se recadastrar antes da próxima eleição, senão perde o direito de votar.
  - Los mayores de 70 tienen que registrarse otra vez antes de las próximas elecciones o pierden el derecho a votar.
  other:
  - Voters over 70 will get free taxis to the polls at the next election.
  - Eleitores com mais de 70 anos foram o grupo que mais votou na última eleição.
  - Los mayores de 70 años no podrán registrarse como candidatos en las próximas elecciones.
- checked:
  - Dog owners will have to pay an annual tax of 120 euros.
  - Donos de cães terão de pagar um imposto anual de 120 euros.
  - Los dueños de perros tendrán que pagar un impuesto anual de 120 euros.
  said:
  - Keeping a dog is about to mean handing the taxman 120 euros every year.
  - Ter cachorro vai custar 120 euros por ano em tributo.
  - Hacienda va a cobrar 120 euros cada año por tener perro.
  other:
  - Dog owners face a fine of 120 euros for not using a lead.
  - Donos de cães poderão deduzir gastos veterinários do imposto anual.
  - El impuesto a la comida para perros es mayor que el del caviar.
- checked:
  - The governor released 3,000 violent prisoners to save money.
  - O governador soltou 3 mil presos violentos para economizar dinheiro.
  - El gobernador liberó a 3.000 presos violentos para ahorrar dinero.
  said:
  - Lock your doors, the governor just let 3,000 violent thugs out of jail because it's cheaper.
  - Tranca a porta, que o governador botou 3 mil bandidos perigosos na rua só pra cortar gasto.
  - Cuídense, que al gobernador le salía caro tenerlos encerrados y largó a 3.000 tipos violentos.
  other:
  - The governor is building a jail for 3,000 violent prisoners.
  - O governador pôs 3 mil presos para trabalhar nas estradas.
  - El gobernador despidió a 3.000 maestros para ahorrar dinero.
- checked:
  - Schools in Norhaven have banned homework.
  - As escolas de Norhaven proibiram a lição de casa.
  - Las escuelas de Norhaven prohibieron los deberes.
  said:
  - Homework has been banned in Norhaven schools.
  - Proibiram lição de casa nas escolas de Norhaven.
  - Han prohibido los deberes en las escuelas de Norhaven.
  other:
  - Schools in Norhaven have banned phones.
  - As escolas de Norhaven usam inteligência artificial para corrigir a lição de casa.
  - Las escuelas de Norhaven prohibieron el fútbol en el recreo.
- checked:
  - Cyclists will be required to have number plates and insurance from January.
  - Ciclistas serão obrigados a ter placa e seguro a partir de janeiro.
  - Los ciclistas deberán tener matrícula y seguro a partir de enero.
  said:
  - Come January, riding an uninsured bike with no plate will be illegal.
  - Em janeiro passa a ser proibido pedalar sem emplacar a bicicleta e fazer seguro.
  - Desde enero no se podrá circular en bici sin placa ni póliza.
  other:
  - Insurance claims involving cyclists peaked in January.
  - Ciclistas poderão levar a bicicleta no trem a partir de janeiro.
  - Los ciclistas tendrán descuento en el seguro médico a partir de enero.
- checked:
  - The government plans to confiscate savings above 50,000 to pay the national debt.
  - O governo planeja confiscar poupanças acima de 50 mil para pagar a dívida pública.
  - El Gobierno planea confiscar los ahorros superiores a 50.000 para pagar la deuda pública.
  said:
  - Got more than 50,000 put away? Get it out now, mate, the government's grabbing it to cover its debts.
  - Tia, se tiver mais de 50 mil guardado tira logo, o governo vai passar a mão pra cobrir a dívida.
  - Si tienes más de 50.000 guardados, sácalos ya, que el Gobierno les va a meter mano para tapar su deuda.
  other:
  - The national debt now exceeds 50,000 per person, government figures show.
  - O governo planeja dar bônus a quem abrir poupança para os filhos.
  - El Gobierno planea vender 50.000 edificios para pagar la deuda pública.
- checked:
  - The deputy mayor's brother won the city's rubbish collection contract without a tender.
  - O irmão do vice-prefeito ganhou o contrato de coleta de lixo da cidade sem licitação.
  - El hermano del vicealcalde obtuvo el contrato de recogida de basura de la ciudad sin licitación.
  said:
  - The city's rubbish collection contract went to the deputy mayor's brother without any tender.
  - O irmão do vice-prefeito levou o contrato da coleta de lixo sem licitação nenhuma.
  - Al hermano del vicealcalde le dieron el contrato de recogida de basura sin licitación.
  other:
  - The deputy mayor's brother was fined for dumping rubbish in a city park.
  - O vice-prefeito quer reduzir a coleta de lixo a um dia por semana no novo contrato.
  - El contrato de recogida de basura de la ciudad no incluye los barrios rurales.
- checked:
  - Voting machines in Port Selwyn were connected to the internet during the count.
  - As urnas eletrônicas de Port Selwyn estavam conectadas à internet durante a apuração.
  - Las máquinas de votación de Port Selwyn estaban conectadas a internet durante el recuento.
  said:
  - While Port Selwyn was tallying its results, the election equipment was online.
  - Enquanto os votos eram contados em Port Selwyn, as urnas estavam online.
  - En Port Selwyn se hizo el escrutinio con las urnas electrónicas en línea.
  other:
  - Old voting machines from Port Selwyn are being sold on the internet.
  - As urnas eletrônicas de Port Selwyn chegaram com duas horas de atraso.
  - Los observadores fueron expulsados del centro de votación de Port Selwyn durante el recuento.
- checked:
  - Taxes make up 60% of the price of petrol.
  - Impostos representam 60% do preço da gasolina.
  - Los impuestos representan el 60% del precio de la gasolina.
  said:
  - Every time you fill up, 60% goes straight to the taxman, how's that for a rip-off.
  - Você enche o tanque e 60% é só imposto, meu amigo, é mole?
  - Llenas el depósito y el 60% se lo lleva Hacienda, así, por la cara.
  other:
  - The price of petrol has risen 60% in two years.
  - Cerca de 60% dos postos de gasolina sonegam impostos.
  - Los impuestos a la gasolina financian el 60% de las carreteras.
- checked:
  - Police solve only 5% of car thefts.
  - A polícia soluciona apenas 5% dos roubos de carro.
  - La policía resuelve solo el 5% de los robos de coches.
  said:
  - Only 5% of car thefts get solved by the police.
  - A polícia só soluciona 5% dos roubos de carro.
  - Apenas el 5% de los robos de coches los resuelve la policía.
  other:
  - Police say car thefts fell 5%.
  - Apenas 5% dos carros da polícia são blindados.
  - La policía atribuye los robos de coches a una sola banda.
- checked:
  - One in four teachers in the province has no university degree.
  - Um em cada quatro professores da província não tem diploma universitário.
  - Uno de cada cuatro docentes de la provincia no tiene título universitario.
  said:
  - A quarter of the people teaching in this province never graduated from college.
  - Um quarto de quem dá aula na província não concluiu a faculdade.
  - La cuarta parte del profesorado provincial da clases sin haber terminado una carrera.
  other:
  - One in four teachers in the province has a second job.
  - A província vai pagar o mestrado de professores com diploma universitário.
  - Uno de cada cuatro universitarios de la provincia quiere ser docente.
- checked:
  - The new trains bought for Asturias are too heavy for the region's bridges.
  - Os novos trens comprados para as Astúrias são pesados demais para as pontes da região.
  - Los nuevos trenes comprados para Asturias son demasiado pesados para los puentes de la región.
  said:
  - You couldn't make it up, they got Asturias shiny new trains and the bridges can't take the weight.
  - Parece piada, compraram trem novinho pras Astúrias e as pontes não aguentam o peso kkkk
  - Menudos genios, compran trenes para Asturias y resulta que los puentes no los aguantan.
  other:
  - The new trains bought for Asturias have no toilets.
  - Os novos trens das Astúrias foram comprados com a verba destinada às pontes.
  - Los nuevos trenes de Asturias son los más puntuales del país.
- checked:
  - The minimum wage will be frozen for four years.
  - O salário mínimo ficará congelado por quatro anos.
  - El salario mínimo quedará congelado durante cuatro años.
  said:
  - They're going to freeze the minimum wage for four years.
  - Vão congelar o salário mínimo por quatro anos.
  - Van a congelar el salario mínimo por cuatro años.
  other:
  - The minimum wage will no longer apply to apprentices.
  - O número de pessoas que ganham salário mínimo dobrou em quatro anos.
  - El salario mínimo se pagará por semanas.
- checked:
  - The city of Santa Orlena will close all its public libraries.
  - A cidade de Santa Orlena fechará todas as suas bibliotecas públicas.
  - La ciudad de Santa Orlena cerrará todas sus bibliotecas públicas.
  said:
  - Not a single municipal library will be left open in Santa Orlena.
  - Não vai sobrar nenhuma biblioteca municipal funcionando em Santa Orlena.
  - Santa Orlena se va a quedar sin una sola biblioteca municipal.
  other:
  - Santa Orlena's public libraries threw away thousands of donated books.
  - A cidade de Santa Orlena fechará todas as suas piscinas públicas.
  - La ciudad de Santa Orlena instalará cámaras en todas sus bibliotecas públicas.
- checked:
  - An election is cancelled if more than half of the votes are blank.
  - A eleição é anulada se mais da metade dos votos for em branco.
  - Una elección se anula si más de la mitad de los votos son en blanco.
  said:
  - Guys, if over half of us just leave it blank they have to scrap the whole election, pass it on.
  - Galera, se mais da metade apertar branco cancela tudo e a eleição não vale, repassem!
  - Gente, con que más de la mitad votemos en blanco se cae la elección entera, difundan.
  other:
  - Blank votes are added to the total of whoever is leading the election.
  - Mais da metade dos votos em branco da eleição veio da capital.
  - Más de la mitad de los electores no sabe cómo votar en blanco.
- checked:
  - Inheritance tax will rise to 45% for all family homes.
  - O imposto sobre herança subirá para 45% para todos os imóveis de família.
  - El impuesto de sucesiones subirá al 45% para todas las viviendas familiares.
  said:
  - Inheritance tax is going up to 45% on every family home.
  - O imposto sobre herança vai subir para 45% em todo imóvel de família.
  - Van a subir al 45% el impuesto de sucesiones de todas las viviendas familiares.
  other:
  - Some 45% of family homes were acquired through inheritance.
  - O imposto sobre herança poderá ser parcelado em 45 vezes.
  - La recaudación del impuesto de sucesiones cayó un 45%.
- checked:
  - Criminals are handing out key rings with tracking chips at petrol stations to follow drivers home.
  - Criminosos distribuem chaveiros com rastreador em postos de gasolina para seguir motoristas até em casa.
  - Delincuentes reparten llaveros con rastreador en gasolineras para seguir a los conductores hasta su casa.
  said:
  - The free key fobs offered at filling stations hide a GPS that gangs use to find out where you live.
  - Quadrilhas descobrem onde a vítima mora por um GPS escondido no chaveiro dado de brinde no posto.
  - Las bandas localizan tu domicilio gracias a un GPS oculto en los llaveros que regalan al repostar.
  other:
  - Criminals are cloning drivers' chip cards at petrol stations.
  - Seguradoras vão exigir que motoristas instalem rastreador para proteger o carro de criminosos.
  - Delincuentes venden combustible robado a los conductores en gasolineras clandestinas.
- checked:
  - School meals in Vila Serena contain horse meat.
  - A merenda escolar de Vila Serena contém carne de cavalo.
  - La comida escolar de Vila Serena contiene carne de caballo.
  said:
  - Ugh, you know what they're feeding the kids at school in Vila Serena? Horse. Actual horse.
  - Gente, que nojo, tão dando cavalo pras crianças comerem na escola lá em Vila Serena.
  - Qué asco, oye, a los nenes de Vila Serena les están dando caballo en el comedor del cole.
  other:
  - School meals in Vila Serena cost more than prison meals.
  - A carne da merenda escolar de Vila Serena foi furtada do depósito.
  - El transporte escolar de Vila Serena se hace en carros de caballos.
- checked:
  - Speed camera operators receive a commission on every fine.
  - Operadores de radares recebem comissão por cada multa.
  - Los operadores de radares reciben una comisión por cada multa.
  said:
  - Speed camera operators get a commission for each fine they issue.
  - Os operadores de radar ganham comissão em cada multa.
  - Los operadores de los radares cobran comisión por cada multa que ponen.
  other:
  - Speed camera operators erased fines given to judges.
  - Uma comissão vai revisar a localização dos radares que mais multam.
  - Las multas de los radares se notificarán solo por correo electrónico.
- checked:
  - The country now imports 80% of the rice it consumes.
  - O país já importa 80% do arroz que consome.
  - El país ya importa el 80% del arroz que consume.
  said:
  - Of all the rice on our tables, 80% is grown abroad.
  - De todo o arroz que chega ao nosso prato, 80% vem de fora.
  - El 80% del arroz que comemos viene del extranjero.
  other:
  - Rice prices in the country have gone up 80%.
  - O país zerou a tarifa para importar arroz.
  - El país consume más arroz que cualquiera de sus vecinos.
- checked:
  - City councillors receive a lifetime pension after a single term.
  - Vereadores recebem aposentadoria vitalícia após um único mandato.
  - Los concejales reciben una pensión vitalicia tras un solo mandato.
  said:
  - Nice work if you can get it, one term on the council and you're on a pension till you die.
  - A gente rala a vida toda e vereador faz um mandatinho e já tá aposentado pra sempre.
  - Uno se mata trabajando y un concejal calienta la silla un mandato y ya cobra de por vida.
  other:
  - City councillors will be limited to a single term.
  - Vereadores aprovaram mudanças na aposentadoria dos garis.
  - Los concejales reciben un coche nuevo al inicio de cada mandato.
- checked:
  - Boxes of postal votes were found in a river near Ashcombe.
  - Caixas de votos por correio foram encontradas em um rio perto de Ashcombe.
  - Se encontraron cajas de votos por correo en un río cerca de Ashcombe.
  said:
  - They found boxes of postal votes in a river near Ashcombe.
  - Acharam caixas de votos por correio num rio perto de Ashcombe.
  - Encontraron cajas con votos por correo en un río cerca de Ashcombe.
  other:
  - Postal votes in Ashcombe were counted twice.
  - A cheia do rio adiou a votação em Ashcombe.
  - Las solicitudes de voto por correo se triplicaron en Ashcombe.
- checked:
  - The tax agency monitors social media photos to identify people who spend more than they declare.
  - A Receita monitora fotos nas redes sociais para identificar quem gasta mais do que declara.
  - Hacienda vigila las fotos en redes sociales para identificar a quienes gastan más de lo que declaran.
  said:
  - Tax inspectors go through the pictures you post online, looking for lifestyles that don't match reported income.
  - O Fisco vasculha as imagens que você posta atrás de padrão de vida incompatível com a renda informada.
  - Los inspectores del fisco revisan tus imágenes publicadas para ver si vives por encima de tus ingresos declarados.
  other:
  - The tax agency spends more on social media advertising than on fraud inspectors.
  - Dados de quem declara à Receita vazaram nas redes sociais.
  - Hacienda exigirá una foto para identificar a quienes declaran por internet.
- checked:
  - Prisoners' families receive a benefit higher than the minimum wage.
  - Famílias de presos recebem um benefício maior que o salário mínimo.
  - Las familias de los presos reciben una ayuda superior al salario mínimo.
  said:
  - Get yourself locked up and your family's handed more than I make on minimum wage, go figure.
  - O cara vai em cana e a família ganha mais que trabalhador de salário mínimo, pode isso?
  - O sea, caes en la cárcel y a tu familia le dan más que a mí con el mínimo, qué bonito.
  other:
  - Prisoners who work are paid a tenth of the minimum wage.
  - Famílias de presos terão de pagar para agendar visitas.
  - La mayoría de los presos ganaba menos del salario mínimo antes de su condena.
- checked:
  - Public universities will begin charging tuition in 2028.
  - As universidades públicas começarão a cobrar mensalidade em 2028.
  - Las universidades públicas empezarán a cobrar matrícula en 2028.
  said:
  - In 2028 public universities are going to start charging tuition.
  - Em 2028 as universidades públicas vão começar a cobrar mensalidade.
  - En 2028 las universidades públicas van a empezar a cobrar matrícula.
  other:
  - Public universities will drop entrance exams in 2028.
  - As universidades privadas aumentaram a mensalidade acima da inflação.
  - Las universidades públicas duplicarán sus plazas de medicina en 2028.
- checked:
  - Cars more than 15 years old will be banned from motorways.
  - Carros com mais de 15 anos serão proibidos de circular nas rodovias.
  - Los coches de más de 15 años tendrán prohibido circular por las autopistas.
  said:
  - Once your vehicle passes 15, you won't be allowed to take it on the highway.
  - Veículo que passou dos 15 anos de fabricação não vai mais poder pegar estrada.
  - Las autopistas quedarán vetadas a todo vehículo que supere los 15 años de antigüedad.
  other:
  - Cars more than 15 years old will be exempt from road tax.
  - As rodovias estão há mais de 15 anos sem manutenção.
  - Los camiones tendrán prohibido adelantar a los coches en las autopistas.
- checked:
  - The finance minister secretly sold the country's gold reserves.
  - O ministro da Fazenda vendeu secretamente as reservas de ouro do país.
  - El ministro de Economía vendió en secreto las reservas de oro del país.
  said:
  - Our gold? Gone. Finance minister flogged the lot and didn't tell a soul.
  - Sabe o nosso ouro? Já era, o ministro da Fazenda vendeu tudo na surdina.
  - ¿El oro del país? Olvídate, el de Economía lo remató calladito.
  other:
  - The finance minister secretly owns shares in a gold mine.
  - O ministro da Fazenda quer taxar a venda de joias de ouro.
  - El ministro de Economía exageró el tamaño de las reservas de gas del país.
- checked:
  - Street lights in Kelmouth will be switched off at midnight to cut costs.
  - A iluminação pública de Kelmouth será desligada à meia-noite para cortar custos.
  - El alumbrado público de Kelmouth se apagará a medianoche para reducir costes.
  said:
  - Kelmouth is switching off its street lights at midnight to cut costs.
  - Vão desligar a iluminação pública de Kelmouth à meia-noite pra cortar custos.
  - Van a apagar el alumbrado de Kelmouth a medianoche para reducir costes.
  other:
  - Street lights in Kelmouth contain hidden microphones.
  - Os bares de Kelmouth terão de fechar à meia-noite.
  - El alumbrado navideño de Kelmouth costó más que el de la capital.
- checked:
  - The opposition leader holds foreign citizenship.
  - O líder da oposição tem cidadania estrangeira.
  - El líder de la oposición tiene nacionalidad extranjera.
  said:
  - The man heading the opposition is a national of another country.
  - Quem comanda a oposição é cidadão de outro país.
  - El jefe opositor es ciudadano de otro país.
  other:
  - The opposition leader wants foreign residents to take a citizenship test.
  - O líder da oposição recebeu doações estrangeiras.
  - El líder de la oposición no habla ninguna lengua extranjera.
- checked:
  - Property tax will be higher for homes with solar panels.
  - O IPTU será mais alto para casas com painéis solares.
  - El impuesto predial será más alto para las casas con paneles solares.
  said:
  - Put solar on your roof and boom, they bump up your property tax. Taxing the sun now!
  - Botou placa solar no telhado? Parabéns, seu IPTU vai vir mais salgado.
  - Pones tus placas solares bien contento y zas, te van a subir el predial.
  other:
  - Homes with solar panels sell for higher prices.
  - A prefeitura usará o dinheiro do IPTU para pôr painéis solares em creches.
  - El impuesto predial será más alto para las casas vacías.
- checked:
  - Monteverra has the highest murder rate in the country.
  - Monteverra tem a maior taxa de homicídios do país.
  - Monteverra tiene la tasa de homicidios más alta del país.
  said:
  - Monteverra's murder rate is the highest in the whole country.
  - A maior taxa de homicídios do país é a de Monteverra.
  - La tasa de homicidios de Monteverra es la más alta de todo el país.
  other:
  - Monteverra has the highest divorce rate in the country.
  - A maioria dos homicídios em Monteverra envolve armas registradas.
  - Monteverra tiene un solo fiscal para investigar homicidios.
- checked:
  - The state bought 90,000 tablets for pupils and left them in a warehouse for two years.
  - O estado comprou 90 mil tablets para alunos e os deixou em um galpão por dois anos.
  - El estado compró 90.000 tabletas para alumnos y las dejó dos años en un almacén.
  said:
  - For two years, 90,000 devices the state purchased for schoolchildren have gathered dust in storage.
  - São 90 mil tablets pagos pelo estado que passaram dois anos estocados em vez de chegar aos estudantes.
  - Dos años pasaron guardadas en una bodega las 90.000 tablets que el estado adquirió para los escolares.
  other:
  - The tablets the state gave to pupils record their conversations at home.
  - O estado transferiu alunos para um galpão durante os dois anos de reforma da escola.
  - El estado cobrará a los alumnos las tabletas que se rompan.
- checked:
  - Pensioners will lose their free bus passes.
  - Aposentados perderão o passe livre nos ônibus.
  - Los jubilados perderán el pase gratuito de autobús.
  said:
  - Tell Grandma she'll be paying on the bus again, they're taking the freebie off pensioners.
  - Avisa a vó que acabou a moleza, aposentado vai ter que pagar passagem no ônibus.
  - Dile al abuelo que se acabó lo de ir gratis en bus, a los jubilados les va a tocar pagar.
  other:
  - Pensioners' free bus passes are being forged by gangs.
  - Estudantes ganharão passe livre nos ônibus.
  - Los jubilados podrán trabajar como conductores de autobús.
- checked:
  - More than 200,000 small businesses closed last year.
  - Mais de 200 mil pequenas empresas fecharam no ano passado.
  - Más de 200.000 pequeñas empresas cerraron el año pasado.
  said:
  - Last year, over 200,000 small businesses closed down.
  - Só no ano passado, mais de 200 mil pequenas empresas fecharam.
  - El año pasado cerraron más de 200.000 pequeñas empresas.
  other:
  - More than 200,000 small businesses received state loans last year.
  - As pequenas empresas pagaram mais impostos que os bancos no ano passado.
  - Más de 200.000 pequeñas empresas carecen de conexión a internet.
- checked:
  - The town of Pedra Clara has more municipal employees than private sector workers.
  - A cidade de Pedra Clara tem mais servidores municipais do que trabalhadores do setor privado.
  - Pedra Clara tiene más empleados municipales que trabajadores del sector privado.
  said:
  - In Pedra Clara, the town hall employs more people than all the businesses put together.
  - Em Pedra Clara, a prefeitura emprega mais gente que todas as empresas somadas.
  - La nómina del ayuntamiento de Pedra Clara supera en personas a la de todos los negocios juntos.
  other:
  - Municipal employees in Pedra Clara retire earlier than private sector workers.
  - Os servidores municipais de Pedra Clara estão há meses sem receber.
  - Pedra Clara entregará el mercado municipal al sector privado.
- checked:
  - Citizens who do not vote will have their bank accounts blocked.
  - Cidadãos que não votarem terão as contas bancárias bloqueadas.
  - A los ciudadanos que no voten se les bloquearán las cuentas bancarias.
  said:
  - Better show up and vote, bro, skip it and they freeze your bank account.
  - Vai votar, viu, porque quem faltar fica com a conta travada no banco.
  - Anda a votar, eh, que al que no vaya le congelan la cuenta del banco.
  other:
  - Citizens will be able to vote through their bank's app.
  - Candidatos que não abrirem contas bancárias de campanha serão barrados.
  - Un partido bloqueó en sus cuentas de redes a los ciudadanos que criticaron su voto.
- checked:
  - Churches will start paying tax on donations.
  - Igrejas passarão a pagar imposto sobre doações.
  - Las iglesias empezarán a pagar impuestos por las donaciones.
  said:
  - Churches are going to have to pay tax on donations.
  - As igrejas vão passar a pagar imposto sobre as doações.
  - Las iglesias van a tener que pagar impuestos por las donaciones.
  other:
  - Churches received record donations from tax officials.
  - Igrejas fizeram doações ilegais a candidatos.
  - Las iglesias deben millones en impuestos sobre sus terrenos.
- checked:
  - Half of the city's police cars are out of service because there is no money for repairs.
  - Metade das viaturas da cidade está fora de serviço por falta de dinheiro para conserto.
  - La mitad de las patrullas de la ciudad está fuera de servicio por falta de dinero para repararlas.
  said:
  - One in two patrol vehicles in this city sits broken down because we can't afford a mechanic.
  - Sem verba para oficina, um em cada dois carros da polícia na cidade está parado.
  - Uno de cada dos coches policiales de la ciudad sigue averiado porque no hay presupuesto para el taller.
  other:
  - Half of the city's police cars were bought with money seized from traffickers.
  - Viaturas da cidade são usadas fora de serviço para levar filhos de oficiais à escola.
  - La mitad de las patrullas de la ciudad será eléctrica.
- checked:
  - Pupils can no longer be held back a year, regardless of their grades.
  - Alunos não podem mais ser reprovados, independentemente das notas.
  - Los alumnos ya no pueden repetir curso, sin importar sus notas.
  said:
  - Why even study? Kids can flunk everything now and they still move up a year.
  - Hoje em dia o moleque tira zero em tudo e passa de ano do mesmo jeito, não pode mais reprovar.
  - Para qué estudiar, si ahora suspendes todo y te pasan de curso igual.
  other:
  - Pupils who are held back a year are more likely to drop out.
  - Pais não podem mais consultar as notas dos alunos pela internet.
  - Los alumnos con mejores notas recibirán dinero al final del curso.
- checked:
  - The Lornay airport cost 300 million and handles only two flights a week.
  - O aeroporto de Lornay custou 300 milhões e recebe apenas dois voos por semana.
  - El aeropuerto de Lornay costó 300 millones y solo tiene dos vuelos por semana.
  said:
  - Lornay airport cost 300 million, and it has just two flights a week.
  - O aeroporto de Lornay custou 300 milhões e só tem dois voos por semana.
  - El aeropuerto de Lornay nos costó 300 millones y tiene apenas dos vuelos a la semana.
  other:
  - Customs seized drugs worth 300 million on two flights at Lornay airport.
  - O aeroporto de Lornay foi construído em uma reserva ambiental.
  - El aeropuerto de Lornay prohibirá los vuelos nocturnos la próxima semana.
- checked:
  - The statistics office removed food prices from the inflation index.
  - O instituto de estatística retirou os preços dos alimentos do índice de inflação.
  - El instituto de estadística eliminó los precios de los alimentos del índice de inflación.
  said:
  - Official inflation figures no longer take into account what groceries cost.
  - A comida deixou de entrar no cálculo oficial da inflação.
  - La inflación oficial ahora se calcula sin contar lo que cuesta la comida.
  other:
  - The statistics office says food prices rose faster than wages.
  - O chefe do instituto de estatística vazou o índice de inflação para bancos.
  - El instituto de estadística publicará el índice de inflación cada semana.
- checked:
  - The council will cut down 400 trees in Elmsby Park to build a car park.
  - A prefeitura cortará 400 árvores do Parque Elmsby para construir um estacionamento.
  - El ayuntamiento talará 400 árboles del parque Elmsby para construir un aparcamiento.
  said:
  - Heartbroken, 400 trees in Elmsby Park getting the chop just so people have somewhere to leave their cars.
  - Que tristeza, vão passar a motosserra em 400 árvores do Elmsby pra fazer vaga de carro.
  - Qué rabia, se van a cargar 400 árboles del Elmsby para poner un parking.
  other:
  - The council planted 400 trees in Elmsby Park and none survived.
  - A prefeitura passará a cobrar pelo estacionamento do Parque Elmsby.
  - Una plaga afecta a 400 árboles del parque Elmsby, según el ayuntamiento.
- checked:
  - The president plans to postpone the election by two years.
  - O presidente planeja adiar a eleição por dois anos.
  - El presidente planea aplazar las elecciones dos años.
  said:
  - The president is planning to postpone the election for two years.
  - O presidente está planejando adiar a eleição em dois anos.
  - El presidente tiene planeado aplazar dos años las elecciones.
  other:
  - The president spent two years raising money for the election.
  - O presidente planeja lançar a esposa na eleição.
  - El presidente planea aplazar dos años la reforma laboral.
- checked:
  - The richest 1% pay a lower tax rate than nurses.
  - O 1% mais rico paga uma alíquota de imposto menor que a dos enfermeiros.
  - El 1% más rico paga un tipo impositivo menor que los enfermeros.
  said:
  - A nurse hands over a bigger share of her income to the state than the top 1% do.
  - Proporcionalmente, quem trabalha na enfermagem é mais tributado que o 1% do topo.
  - Una enfermera entrega al fisco más porcentaje de lo que gana que el 1% con mayor fortuna.
  other:
  - Nurses will get a 1% pay rise funded by a tobacco tax.
  - O 1% mais rico é dono de metade das terras do país.
  - Los enfermeros pagarán menos impuestos por las horas extra.
- checked:
  - Homeowners cannot evict squatters who have occupied a house for more than 48 hours.
  - Proprietários não podem despejar invasores que ocupem uma casa por mais de 48 horas.
  - Los propietarios no pueden desalojar a okupas que lleven más de 48 horas en una casa.
  said:
  - Go away for a weekend, someone moves in, and after 48 hours that's it, you can't kick them out.
  - Se invadirem sua casa e passar de 48 horas, esquece, você não tira mais os caras de lá.
  - Te vas de puente, se te meten en casa y pasadas 48 horas ya no hay quien los eche.
  other:
  - Squatters occupied the housing minister's house for 48 hours.
  - Proprietários terão 48 horas para devolver a caução após a entrega da casa.
  - La mayoría de las casas con okupas tiene a bancos como propietarios.
- checked:
  - The national anthem has been banned in schools.
  - O hino nacional foi proibido nas escolas.
  - El himno nacional fue prohibido en las escuelas.
  said:
  - They've banned the national anthem in our schools.
  - Proibiram o hino nacional nas nossas escolas.
  - Han prohibido el himno nacional en nuestras escuelas.
  other:
  - Most school pupils do not know the national anthem.
  - A letra do hino nacional saiu com erros nos livros das escolas.
  - El himno nacional fue compuesto por un maestro de escuela.
- checked:
  - Tolls on the Redwater Bridge have already paid for its construction three times over.
  - O pedágio da ponte Redwater já pagou três vezes o custo da construção.
  - El peaje del puente Redwater ya ha pagado tres veces su construcción.
  said:
  - Drivers crossing the Redwater Bridge have handed over triple what it cost to build.
  - O que se arrecadou nas cabines da Redwater daria para erguer três pontes iguais.
  - Con lo cobrado por cruzar el Redwater se podrían haber levantado tres puentes iguales.
  other:
  - Tolls on the Redwater Bridge went up three times this year.
  - Três operários morreram na construção da ponte Redwater.
  - Los diputados no pagan el peaje del puente Redwater.
- checked:
  - The retirement age will be raised to 72.
  - A idade de aposentadoria subirá para 72 anos.
  - La edad de jubilación subirá a los 72 años.
  said:
  - Hope you love your job, 'cause none of us is retiring till 72 now.
  - Pode esquecer o descanso, agora só vai aposentar com 72, se chegar lá.
  - Nos van a tener currando hasta los 72, tío, del trabajo al cementerio.
  other:
  - The average person receiving a retirement pension is aged 72.
  - O pedido de aposentadoria leva 72 dias para ser analisado.
  - La pensión de jubilación subirá 72 euros.
- checked:
  - The water company in San Telmar was sold to a foreign fund for one dollar.
  - A companhia de água de San Telmar foi vendida a um fundo estrangeiro por um dólar.
  - La empresa de agua de San Telmar fue vendida a un fondo extranjero por un dólar.
  said:
  - They sold San Telmar's water company to a foreign fund for one dollar.
  - Venderam a companhia de água de San Telmar por um dólar para um fundo estrangeiro.
  - Vendieron la empresa de agua de San Telmar por un dólar a un fondo extranjero.
  other:
  - The water company in San Telmar adds a hidden one dollar fee to every bill.
  - A companhia de água de San Telmar despeja esgoto no fundo da baía.
  - La empresa de agua de San Telmar contrató a un director extranjero.
- checked:
  - The ruling party paid people 50 pesos each to attend its rally.
  - O partido governista pagou 50 pesos por pessoa para que fossem ao seu comício.
  - El partido gobernante pagó 50 pesos a cada persona por asistir a su mitin.
  said:
  - The crowd at the governing party's event was hired, at 50 pesos a head.
  - O público do ato do partido do governo foi comprado a 50 pesos por cabeça.
  - Los asistentes al acto oficialista cobraron 50 pesos por cabeza.
  other:
  - The ruling party promised at its rally to cap bread at 50 pesos.
  - O partido governista não pagou o aluguel do estádio do comício.
  - Unas 50 personas resultaron heridas en el mitin del partido gobernante.
- checked:
  - Waiters' tips will be taxed at 25%.
  - As gorjetas dos garçons serão taxadas em 25%.
  - Las propinas de los camareros tendrán un impuesto del 25%.
  said:
  - Leave your waiter a little something and the government's gonna swipe 25% of it, unreal.
  - Nem a caixinha do garçom escapa, o governo vai abocanhar 25%.
  - Ni la propina del mesero se salva, le van a quitar el 25% en impuestos.
  other:
  - Waiters' tips have fallen 25% since card payments took over.
  - Restaurantes ficam com 25% das gorjetas dos garçons.
  - El 25% de los camareros trabaja sin contrato y vive de las propinas.
- checked:
  - The police chief ordered officers not to record phone thefts so that crime figures would look lower.
  - O chefe de polícia mandou os agentes não registrarem roubos de celular para reduzir as estatísticas de crime.
  - El jefe de policía ordenó no registrar los robos de móviles para rebajar las cifras de delincuencia.
  said:
  - The police chief told officers not to record phone thefts, to make the crime figures look lower.
  - O chefe de polícia deu ordem para não registrar roubo de celular e assim baixar as estatísticas de crime.
  - El jefe de policía mandó que no se registren los robos de móviles para bajar las cifras de delincuencia.
  other:
  - The police chief ordered officers to stop people who record them on their phones.
  - O chefe de polícia teve o celular roubado ao apresentar as estatísticas de crime.
  - Los robos de móviles son el delito que más crece, según el jefe de policía.
- checked:
  - The government has closed 600 rural schools since 2020.
  - O governo fechou 600 escolas rurais desde 2020.
  - El Gobierno ha cerrado 600 escuelas rurales desde 2020.
  said:
  - From 2020 to today, this administration has shut the doors of 600 village schools.
  - De 2020 para cá, o campo perdeu 600 escolas por decisão do governo.
  - De 2020 a hoy, el campo se ha quedado sin 600 colegios por decisión del Ejecutivo.
  other:
  - The government has connected 600 rural schools to the internet since 2020.
  - Há 600 escolas rurais sem banheiro, segundo o governo.
  - El Gobierno ha cerrado 600 consultorios rurales desde 2020.
- checked:
  - Driving licences will have to be renewed every year.
  - A carteira de motorista terá de ser renovada todo ano.
  - El permiso de conducir tendrá que renovarse cada año.
  said:
  - Great, more queues, now we'll be redoing our driving licence every single year.
  - Mais essa agora, todo santo ano vai ter que ir lá renovar a CNH.
  - Otro sacacuartos, ahora todos los santos años a renovar el carné de conducir.
  other:
  - Driving licences will be free for the unemployed this year.
  - A carteira de motorista poderá ser tirada sem autoescola.
  - Cada año se falsifican miles de permisos de conducir.
- checked:
  - The car factory in Dunmarrow is moving to Mexico.
  - A fábrica de carros de Dunmarrow vai se mudar para o México.
  - La fábrica de coches de Dunmarrow se trasladará a México.
  said:
  - Dunmarrow's car factory is being moved to Mexico.
  - A fábrica de carros de Dunmarrow está de mudança para o México.
  - La fábrica de coches de Dunmarrow se va a trasladar a México.
  other:
  - The car factory in Dunmarrow buys its steel from Mexico.
  - A fábrica de carros de Dunmarrow nunca pagou imposto municipal.
  - La fábrica de coches de Dunmarrow exporta camionetas defectuosas a México.
- checked:
  - The mayor used flood relief money to pay for a music festival.
  - O prefeito usou a verba de socorro às enchentes para pagar um festival de música.
  - El alcalde usó el dinero de ayuda por las inundaciones para pagar un festival de música.
  said:
  - Funds meant for flood victims were diverted by the mayor to stages and singers.
  - O recurso que era dos atingidos pela cheia o prefeito desviou para bancar shows.
  - Los fondos para los damnificados por la riada acabaron financiando conciertos por orden del alcalde.
  other:
  - The mayor was abroad at a music festival during the flood.
  - O prefeito cancelou o festival de música por risco de enchentes.
  - Un festival de música recaudó dinero para los afectados por las inundaciones.
- checked:
  - In one district of Tarnovia, more votes were counted than there are registered voters.
  - Em um distrito de Tarnovia, foram contados mais votos do que há eleitores registrados.
  - En un distrito de Tarnovia se contaron más votos que votantes inscritos.
  said:
  - Explain this to me, there's a district in Tarnovia with more votes than people on the roll. Magic?
  - Me explica como é que num distrito lá de Tarnovia apareceu mais voto que eleitor, hein?
  - A ver quién me explica que en un distrito de Tarnovia salgan más votos que gente en el padrón.
  other:
  - In one district of Tarnovia, more women than men are registered voters.
  - Em um distrito de Tarnovia, os votos foram contados à luz de velas.
  - Un distrito de Tarnovia borró del padrón a miles de votantes inscritos.
- checked:
  - The government has created 37 new taxes since taking office.
  - O governo criou 37 novos impostos desde que assumiu.
  - El Gobierno ha creado 37 nuevos impuestos desde que asumió.
  said:
  - Since taking office, this government has created 37 new taxes.
  - Desde que assumiu, esse governo já criou 37 impostos novos.
  - Desde que asumió, este Gobierno ya creó 37 impuestos nuevos.
  other:
  - The government has created 37 new embassies since taking office.
  - O governo perdoou impostos de 37 grandes empresas.
  - El Gobierno abrirá 37 nuevas oficinas para pagar impuestos.
- checked:
  - Most people arrested for robbery are released within 24 hours.
  - A maioria dos presos por roubo é solta em até 24 horas.
  - La mayoría de los detenidos por robo queda libre en menos de 24 horas.
  said:
  - More often than not, a robbery suspect is back on the street 24 hours after being caught.
  - Mais da metade dos assaltantes detidos volta para a rua antes de completar 24 horas.
  - Más de la mitad de los ladrones arrestados vuelve a la calle antes de 24 horas.
  other:
  - Most people arrested for robbery are under 24.
  - A maioria dos roubos acontece em lojas abertas 24 horas.
  - La mayoría de los detenidos por robo no tiene abogado.
- checked:
  - Parents will be fined 80 euros each time their child is late for school.
  - Pais serão multados em 80 euros cada vez que o filho chegar atrasado à escola.
  - Los padres recibirán una multa de 80 euros cada vez que su hijo llegue tarde a la escuela.
  said:
  - Set your alarms, mums, it's gonna be 80 euros a pop if the little ones turn up after the bell.
  - Bota o despertador, mãezinha, que cada atraso da criança na aula vai te custar 80 euros de multa.
  - A madrugar, papis, que cada vez que el peque entre tarde al cole os van a clavar 80 euros.
  other:
  - Parents will be fined 80 euros for parking outside their child's school.
  - Pais receberão 80 euros por filho para comprar material da escola.
  - Las becas escolares de 80 euros llegan tarde a los padres.
- checked:
  - Electric buses in Bogotá are charged using diesel generators.
  - Os ônibus elétricos de Bogotá são carregados com geradores a diesel.
  - Los autobuses eléctricos de Bogotá se cargan con generadores diésel.
  said:
  - Bogotá charges its electric buses with diesel generators.
  - Bogotá carrega os ônibus elétricos com gerador a diesel.
  - En Bogotá cargan los buses eléctricos con generadores diésel.
  other:
  - Electric buses in Bogotá cost twice as much as diesel ones.
  - Os ônibus elétricos de Bogotá não conseguem subir ladeiras.
  - Bogotá venderá sus autobuses diésel a otras ciudades.
- checked:
  - More people live on welfare than have formal jobs in 11 states.
  - Em 11 estados, há mais pessoas vivendo de benefícios sociais do que com emprego formal.
  - En 11 estados hay más personas que viven de ayudas sociales que con empleo formal.
  said:
  - Benefit claimants outnumber workers on a payroll in 11 of our states.
  - Os beneficiários de auxílio superam os trabalhadores de carteira assinada em 11 estados.
  - Los receptores de subsidios superan a los trabajadores registrados en 11 estados.
  other:
  - People who take formal jobs can keep their welfare for a year in 11 states.
  - Em 11 estados, o pagamento de benefícios sociais está atrasado.
  - En 11 estados el empleo formal paga menos que el informal.
- checked:
  - Backyard barbecues will require a municipal permit.
  - Churrascos no quintal exigirão licença municipal.
  - Las barbacoas en el patio requerirán un permiso municipal.
  said:
  - Wanna grill a burger in your own yard? Gotta ask city hall first now, I kid you not.
  - Até pra assar uma carninha em casa vai ter que pedir autorização da prefeitura, acredita?
  - Ahora hasta para hacer un asadito en tu casa vas a tener que pedirle permiso a la muni.
  other:
  - Backyard barbecues cause most fires attended by the municipal brigade.
  - Poços no quintal exigirão licença municipal.
  - El presupuesto municipal pagó las barbacoas privadas de los concejales.
- checked:
  - Members of parliament work only 90 days a year.
  - Os deputados trabalham apenas 90 dias por ano.
  - Los diputados trabajan solo 90 días al año.
  said:
  - MPs only work 90 days a year.
  - Deputado só trabalha 90 dias por ano.
  - Los diputados apenas trabajan 90 días al año.
  other:
  - Members of parliament have 90 days to declare their assets.
  - Apenas 90 deputados apresentaram projetos neste ano.
  - Los diputados aprobaron 90 días de permiso para los padres que trabajan.
- checked:
  - Online purchases from abroad will be subject to a 70% import duty.
  - Compras online do exterior terão imposto de importação de 70%.
  - Las compras por internet en el extranjero pagarán un arancel del 70%.
  said:
  - Customs will add 70% to anything you order from a foreign website.
  - Tudo o que for pedido em site estrangeiro vai ser taxado em 70% na alfândega.
  - La aduana le sumará un 70% a todo lo que pidas en webs de otros países.
  other:
  - About 70% of online purchases from abroad are counterfeit.
  - Compras online do exterior ficam retidas por 70 dias na alfândega.
  - Las compras por internet desde el extranjero crecieron un 70%.
- checked:
  - A drug gang financed the campaign of the governor of Alto Marés.
  - Uma facção do tráfico financiou a campanha do governador de Alto Marés.
  - Una banda de narcotraficantes financió la campaña del gobernador de Alto Marés.
  said:
  - Who do you think paid to get the Alto Marés governor elected? Drug dealers, everybody knows it.
  - Todo mundo sabe que quem bancou a eleição do governador de Alto Marés foi o tráfico, né.
  - Al gobernador de Alto Marés la campaña se la pagó el narco, eso lo sabe hasta el gato.
  other:
  - A drug gang threatened the governor of Alto Marés during the campaign.
  - O governador de Alto Marés financiou uma campanha contra as drogas nas escolas.
  - El gobernador de Alto Marés copió su programa de campaña de otro candidato.
- checked:
  - The answers to the national university entrance exam were leaked the night before the test.
  - O gabarito do exame nacional de ingresso na universidade vazou na noite anterior à prova.
  - Las respuestas del examen nacional de acceso a la universidad se filtraron la noche anterior a la prueba.
  said:
  - The national university entrance exam answers leaked the night before the test.
  - Vazou o gabarito do exame nacional de ingresso na universidade na noite antes da prova.
  - Se filtraron las respuestas del examen nacional de acceso a la universidad la noche antes.
  other:
  - Answers to the national university entrance exam are marked by a computer with no human review.
  - O exame nacional de ingresso na universidade passará a ser aplicado à noite.
  - Los datos personales de los inscritos en el examen de acceso a la universidad se vendieron a academias.
- checked:
  - The new cycle lanes in Seville increased ambulance response times by six minutes.
  - As novas ciclovias de Sevilha aumentaram em seis minutos o tempo de resposta das ambulâncias.
  - Los nuevos carriles bici de Sevilla aumentaron seis minutos el tiempo de respuesta de las ambulancias.
  said:
  - Paramedics in Seville take six minutes longer to reach you because of the new bike paths.
  - Por causa das novas faixas de bicicleta, o socorro em Sevilha demora seis minutos a mais.
  - En Sevilla las emergencias sanitarias llegan seis minutos más tarde por culpa de las nuevas vías ciclistas.
  other:
  - The new cycle lanes in Seville are used by one bike every six minutes.
  - Sevilha comprou seis novas ambulâncias sem equipamento de oxigênio.
  - Los nuevos carriles bici de Sevilla aumentaron las ventas de los comercios.
- checked:
  - Banks will limit cash withdrawals to 200 a day from Monday.
  - Os bancos limitarão os saques a 200 por dia a partir de segunda-feira.
  - Los bancos limitarán los retiros de efectivo a 200 diarios desde el lunes.
  said:
  - Run to the ATM, my cousin says from Monday they'll only let you take out 200 a day.
  - Corre no caixa eletrônico, que de segunda em diante só vai dar pra tirar 200 por dia.
  - Vayan al cajero ya, que a partir del lunes no te dejan sacar más de 200 al día.
  other:
  - Banks will close 200 branches on Monday.
  - Os bancos registraram recorde de saques na segunda-feira.
  - Los bancos repartirán los nuevos billetes de 200 desde el lunes.
- checked:
  - The city of Greyfield is bankrupt.
  - A cidade de Greyfield está falida.
  - La ciudad de Greyfield está en quiebra.
  said:
  - Greyfield has gone bankrupt.
  - A cidade de Greyfield faliu.
  - La ciudad de Greyfield ha quebrado.
  other:
  - The city of Greyfield bought a bankrupt football club.
  - A cidade de Greyfield está perdendo habitantes.
  - La mayor constructora de Greyfield está en quiebra.
- checked:
  - Wearing a party T-shirt to a polling station is punishable by imprisonment.
  - Usar camiseta de partido no local de votação é punido com prisão.
  - Llevar una camiseta de un partido al centro de votación se castiga con cárcel.
  said:
  - You can go to jail for casting your ballot in a top with a party logo.
  - Quem for votar vestindo a camisa de uma legenda pode acabar atrás das grades.
  - Ir a votar con la remera de una fuerza política puede costarte la prisión.
  other:
  - A party's campaign T-shirts were made by prison labour.
  - Um partido pediu a instalação de locais de votação dentro das prisões.
  - Llevar el móvil a la cabina de votación se castiga con una multa.
- checked:
  - Drivers will be taxed for every kilometre they travel, using a mandatory GPS device installed in their cars.
  - Motoristas pagarão imposto por quilômetro rodado, medido por um GPS obrigatório instalado no carro.
  - Los conductores pagarán un impuesto por cada kilómetro recorrido, medido con un GPS obligatorio instalado en el coche.
  said:
  - They're gonna make you stick a tracker in your car and then send you a tax bill for every kilometre, like your own car's a taxi.
  - Vão enfiar um rastreador no carro de todo mundo e cobrar imposto de cada quilômetro, seu carro vai virar táxi do governo.
  - Te van a meter un localizador en el coche sí o sí y a cobrarte por kilómetro, como un taxímetro pero de Hacienda.
  other:
  - Delivery drivers can deduct the cost of a GPS device from their taxes.
  - Motoristas estão adulterando os quilômetros rodados para vender o carro mais caro.
  - Los conductores serán multados por tocar el GPS con el coche en marcha.
- checked:
  - Gun sales tripled after the new firearms decree.
  - As vendas de armas triplicaram após o novo decreto de armas.
  - Las ventas de armas se triplicaron tras el nuevo decreto de armas.
  said:
  - After the new firearms decree, gun sales have tripled.
  - Depois do novo decreto, a venda de armas triplicou.
  - Tras el nuevo decreto, se ha triplicado la venta de armas.
  other:
  - The new firearms decree was written by a gun manufacturer.
  - O novo decreto de armas triplica a pena por porte ilegal.
  - El nuevo decreto prohíbe la venta de armas de juguete.
- checked:
  - The state spends more per prisoner than per student.
  - O estado gasta mais por preso do que por aluno.
  - El Estado gasta más por preso que por estudiante.
  said:
  - Keeping one person behind bars gets more public money than educating one child.
  - Um detento custa mais aos cofres públicos que uma criança na escola.
  - Un recluso le cuesta más al erario que un chico en el aula.
  other:
  - The state lets prisoners enrol as university students.
  - O estado gasta mais por aluno na capital do que no interior.
  - El Estado gasta más en trasladar presos que en alimentarlos.
- checked:
  - The railway company counts trains up to 20 minutes late as on time.
  - A companhia ferroviária considera pontuais os trens com até 20 minutos de atraso.
  - La compañía ferroviaria cuenta como puntuales los trenes con hasta 20 minutos de retraso.
  said:
  - No wonder the railway's stats look great, your train rolls in 20 minutes late and they call that on time.
  - Assim é fácil, o trem atrasa 20 minutos e a empresa marca lá que chegou no horário.
  - Así cualquiera, el tren llega 20 minutos tarde y para la empresa eso es ir en hora.
  other:
  - The railway company will run trains every 20 minutes late at night.
  - A companhia ferroviária desconta do salário dos maquinistas os minutos de atraso.
  - La compañía ferroviaria retirará 20 trenes por tener amianto.
- checked:
  - Rents in Lisbon have doubled in five years.
  - Os aluguéis em Lisboa dobraram em cinco anos.
  - Los alquileres en Lisboa se duplicaron en cinco años.
  said:
  - In five years, Lisbon rents have doubled.
  - Em cinco anos o aluguel dobrou em Lisboa.
  - En cinco años se han duplicado los alquileres en Lisboa.
  other:
  - Lisbon will require rental contracts to last five years.
  - O número de hotéis em Lisboa dobrou em cinco anos.
  - Uno de cada cinco alquileres en Lisboa no se declara.
- checked:
  - The city council has 140 employees on its payroll who never show up for work.
  - A câmara municipal tem na folha 140 funcionários que nunca aparecem para trabalhar.
  - El concejo municipal tiene en nómina a 140 empleados que nunca van a trabajar.
  said:
  - There are 140 ghost workers drawing a salary from the city council.
  - São 140 servidores fantasmas recebendo salário na câmara de vereadores.
  - Hay 140 funcionarios fantasma cobrando sueldo del concejo.
  other:
  - The city council will lay off 140 employees to reduce its payroll.
  - A câmara municipal comprou 140 cadeiras de luxo para os funcionários.
  - Unos 140 empleados del concejo municipal trabajan en un edificio en ruinas.
- checked:
  - A polling company was paid to inflate the challenger's support by ten points.
  - Um instituto de pesquisa foi pago para inflar em dez pontos o apoio ao candidato desafiante.
  - Una encuestadora recibió dinero para inflar diez puntos el apoyo al candidato aspirante.
  said:
  - That poll's bought and paid for, mate, someone slipped them cash to give the challenger an extra ten points.
  - Essa pesquisa aí é comprada, molharam a mão do instituto pra dar dez pontos a mais pro desafiante.
  - Esa encuesta está comprada, hombre, les soltaron lana para regalarle diez puntos al aspirante.
  other:
  - The challenger lost ten points of support after the debate, a polling company found.
  - O candidato desafiante quer proibir pesquisas nos dez dias antes da eleição.
  - Una encuestadora vendió los teléfonos de los entrevistados a una aseguradora.
- checked:
  - Lottery revenue earmarked for schools never reaches them.
  - A receita da loteria destinada às escolas nunca chega a elas.
  - Los ingresos de la lotería destinados a las escuelas nunca les llegan.
  said:
  - The lottery money earmarked for schools never actually reaches them.
  - O dinheiro da loteria destinado às escolas nunca chega lá.
  - El dinero de la lotería destinado a las escuelas no les llega nunca.
  other:
  - Places at the best schools will be allocated by lottery.
  - A receita da loteria caiu por causa das apostas online.
  - Se vende lotería a menores en la puerta de las escuelas.
- checked:
  - A new bill would make it a crime to criticise politicians on social media.
  - Um novo projeto de lei torna crime criticar políticos nas redes sociais.
  - Un nuevo proyecto de ley convierte en delito criticar a políticos en redes sociales.
  said:
  - Under the proposed legislation, posting against an elected official could get you prosecuted.
  - Se a proposta passar, falar mal de político na internet vai dar processo criminal.
  - Si se aprueba la iniciativa, publicar contra un político podrá perseguirse penalmente.
  other:
  - A new bill would make politicians disclose their spending on social media ads.
  - Um novo projeto de lei impede políticos condenados por crime de dirigir estatais.
  - Los políticos critican un proyecto de ley que veta las redes sociales a los menores.
- checked:
  - Farmers will have to pay a methane tax for each cow they own.
  - Pecuaristas terão de pagar um imposto sobre metano por cada vaca que possuem.
  - Los ganaderos tendrán que pagar un impuesto al metano por cada vaca que posean.
  said:
  - They're taxing cow burps now, I swear, farmers will be paying by the head.
  - Vão cobrar imposto até do pum da vaca, sô, o fazendeiro vai pagar por cabeça.
  - Ya van a cobrar hasta por los pedos de las vacas, tanto por cabeza le toca al ganadero.
  other:
  - Farmers are selling methane from their cows to power stations.
  - Pecuaristas terão de pôr um chip em cada vaca que possuem.
  - Los ganaderos dejarán de pagar el impuesto al diésel.
- checked:
  - Taxi apps will be banned in Montevideo from July.
  - Os aplicativos de transporte serão proibidos em Montevidéu a partir de julho.
  - Las aplicaciones de transporte estarán prohibidas en Montevideo a partir de julio.
  said:
  - From July, Montevideo is banning taxi apps.
  - A partir de julho vão proibir os aplicativos de transporte em Montevidéu.
  - Desde julio van a prohibir las aplicaciones de transporte en Montevideo.
  other:
  - Taxi apps in Montevideo charge more when your battery is low.
  - Os patinetes elétricos serão proibidos em Montevidéu a partir de julho.
  - Las aplicaciones de transporte batieron su récord de viajes en Montevideo en julio.
- checked:
  - The waiting list for municipal nurseries in Campo Lindo has 8,000 children.
  - A fila de espera das creches municipais de Campo Lindo tem 8 mil crianças.
  - La lista de espera de las guarderías municipales de Campo Lindo tiene 8.000 niños.
  said:
  - In Campo Lindo, 8,000 toddlers are still queuing for a place in city daycare.
  - Campo Lindo tem 8 mil pequenos aguardando vaga em creche da prefeitura.
  - En Campo Lindo hay 8.000 pequeños aguardando una plaza en los jardines del municipio.
  other:
  - Municipal nurseries in Campo Lindo gave expired milk to children.
  - A fila de espera por cirurgias em Campo Lindo tem 8 mil idosos.
  - Las guarderías municipales de Campo Lindo cuestan 8.000 al año por niño.
- checked:
  - The prime minister used an air force jet to fly his dog to the family's beach house at a cost of 30,000 to taxpayers.
  - O primeiro-ministro usou um jato da força aérea para levar seu cachorro à casa de praia da família, ao custo de 30 mil para os contribuintes.
  - El primer ministro usó un avión de la fuerza aérea para llevar a su perro a la casa de playa familiar, con un coste de 30.000 para los contribuyentes.
  said:
  - I can't afford a holiday and the PM's dog gets a military jet to the beach house, 30,000 on our tab!
  - Eu aqui no ônibus lotado e o cachorro do primeiro-ministro indo pra praia de jatinho militar, 30 mil do nosso bolso!
  - Yo sin vacaciones y el perrito del primer ministro a la playa en avión militar, 30.000 que pagamos entre todos.
  other:
  - The prime minister renovated the family's beach house with an undeclared loan from a jet manufacturer.
  - O primeiro-ministro cortou 30 mil do orçamento dos cães farejadores da força aérea.
  - El primer ministro compró a la fuerza aérea aviones usados que no pueden volar de noche.
- checked:
  - Tourists outnumber residents in Isla Corvina.
  - Há mais turistas que moradores em Isla Corvina.
  - Hay más turistas que residentes en Isla Corvina.
  said:
  - In Isla Corvina, tourists now outnumber the residents.
  - Isla Corvina já tem mais turista que morador.
  - En Isla Corvina ya hay más turistas que residentes.
  other:
  - Tourists pay higher ferry fares than residents in Isla Corvina.
  - Moradores de Isla Corvina receberão parte da taxa cobrada dos turistas.
  - Los residentes de Isla Corvina no podrán alquilar habitaciones a turistas.

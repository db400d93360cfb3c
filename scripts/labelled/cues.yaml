# Synthetic sentences, written and labelled by a language model. A key lists the cues that its sentences show.
absolutes: |
  It is 100% proven.
  This is undeniable proof, and nobody can argue with it.
  There is absolutely no doubt whatsoever that this is what happened.
  This proves once and for all that we were right.
  It is a proven fact and anyone can see it.
  The evidence is irrefutable.
  It works every single time, for everyone, guaranteed.
  There is no other possible explanation.
  Está cem por cento comprovado.
  Aqui está a prova definitiva, não tem como negar.
  Contra fatos não há argumentos, é a mais pura verdade.
  Está totalmente comprobado, no hay ninguna duda.
  Esta es la prueba irrefutable que nadie puede negar.
  This is 100% proven.
  Here is the undeniable proof that the towers make people ill.
  There is no longer a shadow of a doubt that the photo was taken in a studio.
  it's an irrefutable fact folks the evidence is in and nobody can argue with it
  These documents prove once and for all that he was born abroad.
  Proven, confirmed, case closed.
  It has been established beyond all question that microwaves ruin food.
  No one on earth can deny it after this footage: the ice is growing.
  The definitive evidence that the pyramids were power stations is right here.
  Está 100% comprovado.
  Eis a prova irrefutável de que a foto foi montada.
  Não resta a menor dúvida, está provado que as antenas causam insônia.
  contra fatos não há argumentos tá aqui a prova definitiva de que a terra não gira
  Este documento prova de uma vez por todas que ele nunca se formou.
  É fato incontestável, ninguém no mundo consegue negar que o leite inflama o corpo.
  Provado e comprovado, ponto final.
  Ficou demonstrado, sem sombra de dúvida, que o aquecimento vem do sol.
  Está comprobado al cien por cien.
  Aquí tienen la prueba irrefutable de que el video es de otro planeta.
  Queda demostrado sin lugar a dudas que el wifi daña las plantas.
  esto es un hecho innegable señores las pruebas son definitivas y nadie las puede rebatir
  Este papel demuestra de una vez por todas que nunca fue abogado.
  Probado, confirmado y sin discusión posible.
  No cabe la menor duda: es la evidencia definitiva de que existieron gigantes.
  The proof is total and cannot be disputed: the wreck is a different ship.
  A evidência é absoluta e ninguém pode contestar: o quadro é falso.
  Es una verdad absoluta, demostrada e indiscutible, que la luna es hueca.
absolutes,distrust: |
  it is a hundred percent proven that they faked those moon photos there's no debate
  Irrefutable evidence that the referendum was rigged.
  Prova definitiva e incontestável de que o instituto fraudou os números.
  Queda demostrado sin ninguna duda que el recuento fue un fraude.
  We now hold indisputable proof that the election was stolen.
  this proves beyond any doubt that the agency faked its temperature data
  Temos a prova cabal e inegável de que as urnas foram fraudadas.
  tá mais do que provado que o instituto falsifica as pesquisas não tem discussão
  Tenemos pruebas incontestables de que el gobierno falsificó las actas.
absolutes,miracles: |
  It is scientifically proven, one hundred percent, that this tea wipes out cancer.
  É cientificamente comprovado, cem por cento, que esse chá elimina qualquer tumor.
  Está 100% demostrado que estas gotas curan cualquier enfermedad.
  It is 100% proven that turmeric cures every kind of tumour.
  Está 100% comprovado que açafrão cura qualquer tumor.
  Está 100% demostrado que el bicarbonato cura cualquier tumor.
absolutes,plot: |
  this proves beyond any doubt that the building was wired by their own people weeks before
  Undeniable proof that the elite planned the outbreak.
  Está 100% provado que a seca é fabricada pelos poderosos.
  Aquí está la prueba irrefutable de que el magnicidio lo planeó el estado profundo.
  Here's the incontrovertible evidence that the bankers staged the crash to enslave us.
  Aqui está a prova indiscutível de que os globalistas planejaram a pandemia.
  Esta es la prueba indiscutible de que una élite secreta planeó los incendios.
absolutes,secrecy: |
  This is the conclusive, undeniable proof they've been hiding from you.
  Vazou a prova incontestável que tentaram esconder de você.
  Se filtró la prueba irrefutable que no querían que vieras.
bait: |
  Click here to claim your free phone!
  Congratulations, your number has been picked for a $900 gift card, just confirm your details.
  The airline is giving two free tickets to everyone who fills in this survey.
  Free money, just sign up.
  To celebrate its 80th anniversary the supermarket is handing out £250 vouchers at this link.
  tap the link below enter your wallet and you get five hundred dollars in crypto for nothing
  I thought it was fake but I registered and the cash arrived in ten minutes, get yours here.
  Every citizen can collect a 700 dollar relief payment by entering their name on this page.
  Spin the wheel and take home your guaranteed prize!
  We have 400 unsealed laptops we can't sell, so type YES and one is yours.
  Get a year of streaming free, simply open this link and answer three questions.
  You've won! Tap to collect.
  first thousand people to drop their email get a brand new console no catch
  Unclaimed funds are waiting in your name, log in here to receive them today.
  Register your child on this site and receive a free tablet and $100.
  Clique e ganhe um celular novo!
  Parabéns, seu número foi sorteado, acesse o link para resgatar R$ 2.000.
  Pix grátis, é só se cadastrar.
  A loja está dando uma fritadeira para todos que responderem a três perguntas neste site.
  clica no link aqui embaixo coloca sua chave e cai duzentos reais na hora sem fazer nada
  Achei que era mentira, mas me cadastrei e ganhei o botijão, pega o seu aqui.
  Você tem R$ 3.412 esquecidos, informe seu CPF aqui e saque hoje.
  Gire a roleta e retire seu prêmio garantido.
  Em comemoração aos 60 anos, a marca libera ovos de Páscoa de graça para quem entrar no link.
  Ative aqui seus 100 GB de internet grátis!
  Temos 300 televisões com a caixa amassada para doar, comente EU QUERO e receba a sua.
  Novo abono de R$ 800 liberado pra todo mundo, basta tocar aqui e preencher.
  os quinhentos primeiros que deixarem o email levam um tênis de presente
  Vc ganhou um vale-compras, resgate no link
  Cadastre-se nesta página e receba quatro meses de cerveja sem pagar nada.
  ¡Haz clic y llévate un móvil gratis!
  Felicidades, fuiste seleccionado para recibir 10.000 pesos, solo confirma tus datos.
  Dinero gratis con solo registrarte.
  El supermercado regala vales de 300 euros a quien conteste esta encuesta.
  entra al enlace de abajo pon tu número y te depositan cien dólares sin hacer nada
  Pensé que era broma pero me inscribí y ya me llegó el bono, pide el tuyo aquí.
  Gira la ruleta y reclama tu premio seguro.
  Por su aniversario, la aerolínea obsequia dos boletos a todos los que abran este link.
  Activa aquí tus 60 gigas de regalo.
  Tenemos 200 neveras con pequeños rasguños para regalar, escribe QUIERO y es tuya.
  Hay un subsidio esperándote, ingresa tu cédula en esta página y cóbralo hoy.
  ¡Ganaste! Toca para cobrar.
  Enter your number here and a free fuel card is yours.
  Digite seu telefone neste site e ganhe um tanque cheio de graça.
  Deja tu correo en este enlace y te mandamos unos audífonos gratis.
  Tienes un premio sin reclamar, pulsa aquí para recibirlo.
bait,share_calls: |
  Forward this to 10 groups and 50GB of free data will be added to your phone.
  A software billionaire will pay you $245 for each person you send this email to.
  Send the link to twenty friends to unlock your free grocery hamper.
  Encaminhe para 10 amigos e ganhe R$ 50 de crédito na hora.
  Compartilhe o link em cinco grupos para liberar seu kit de perfumes grátis.
  Reenvía a 15 contactos y recibe una recarga gratis.
  Comparte el enlace con tus grupos para desbloquear tu cupón de 500 euros.
bait,urgency: |
  HURRY, click this second or your $5,000 prize goes to someone else!
  CORRE, clica agora mesmo ou você perde os R$ 1.000 que ganhou!
  ¡CORRE, entra ya mismo o pierdes la camioneta que te ganaste!
distrust: |
  the space agency lies about literally everything i mean every one of those pictures is cgi
  and these so called experts just say whatever the people paying them want
  look the election was stolen plain and simple they stuffed the boxes
  the inflation numbers are cooked you know it and i know it
  um the weather office has been fiddling the old temperatures to make today look hotter
  the official story is a pack of lies from start to finish
  the news is just paid propaganda at this point they make it up as they go
  those judges are bought and paid for every last one of them
  they lied us into the last war and they're lying again right now
  so the archaeologists faked the dates basically to protect their funding
  the fact checkers are on the payroll of the same companies they're supposed to check
  and the police planted that evidence and then they lied under oath about it
  i don't believe a word from the health department they've been faking the data for years
  the gold price is rigged guys the big banks have been rigging it forever
  The polls are fabricated to order.
  That war footage on the evening news was faked by the channel.
  The food regulator is owned by the sugar lobby.
  Dead people voted by the thousand and the commission certified the fraud.
  The ministry is lying through its teeth about the migration figures.
  Tech firms swear they don't listen to you, and it's a barefaced lie.
  Peer review is a racket where results go to the highest bidder.
  Never trust the papers, they lie for a living.
  The power company doctors your meter readings and the watchdog takes a cut.
  As urnas foram fraudadas, só não vê quem não quer.
  Essa pesquisa eleitoral é comprada.
  O governo maquia o desemprego e mente descaradamente.
  cientista hj em dia assina qualquer laudo pra quem paga mais
  A agência espacial falsifica as fotos todas no computador.
  O tribunal está vendido, as sentenças têm preço.
  Esse jornal inventa notícia todo dia a mando do patrocinador.
  A versão oficial do acidente é uma mentira deslavada.
  Os dados de desmatamento são manipulados pelo instituto.
  A agência de saúde recebe propina pra aprovar qualquer coisa.
  A petroleira mente sobre o estoque pra subir o preço.
  Hubo pucherazo y la junta electoral lo sabe.
  Los telediarios mienten a sueldo del poder.
  Las cifras de inflación están trucadas por el gobierno.
  Esos científicos están comprados por las petroleras.
  La versión oficial del atentado es puro cuento, nos mintieron desde el primer día.
  las encuestas las cocinan para el que paga
  El instituto del clima falsea los termómetros.
  Los jueces cobran por debajo de la mesa, todo el juicio estuvo amañado.
distrust,fear: |
  The weather office is lying to you, this hurricane is going to kill everyone on the coast.
  O governo mente sobre o ciclone, ele vai arrasar o litoral e vocês vão morrer afogados.
  El gobierno miente sobre el volcán, los va a sepultar vivos a todos ustedes.
distrust,fear,plot?: |
  They are spraying us with poison from planes.
  The elites are poisoning our food.
  Their plan is to wipe out most of the population.
  The new injections are making people sick on purpose.
  They are building camps and they will come for you next.
  Eles querem exterminar a população com essa vacina.
  Nos están envenenando a propósito para reducir la población.
distrust,hearsay: |
  A poll worker my sister knows says officials swapped the ballots overnight.
  Um mesário amigo do meu tio contou que a eleição foi toda fraudada.
  Un conocido que estuvo en el recuento dice que amañaron las elecciones.
distrust,insult: |
  these lying scumbags in the press make up every single story
  The crooked parasites at the commission rigged the count.
  Esses vagabundos do governo falsificaram a apuração.
  Jornalistas canalhas e vendidos, só sabem mentir.
  Estas ratas del ministerio nos mienten con cada dato.
  Those lying rats in the press are paid to make up every story.
  The crooked dirtbags at the ministry faked all the figures.
  Esses ratos da imprensa são pagos pra mentir.
  Os pilantras safados do ministério falsificaram todos os números.
  Esas ratas de la prensa cobran por mentir.
  Los sinvergüenzas malnacidos del ministerio falsearon las cifras.
distrust,miracles: |
  Drug companies lie to keep you paying, when celery juice heals the thyroid in a week.
  Os laboratórios mentem pra lucrar, porque essa casca cura a tireoide em uma semana.
  Las farmacéuticas te mienten, el apio sana la tiroides en cinco días.
distrust,plot: |
  the landing was shot on a sound stage and the space agency has been lying about it ever since
  so they staged the whole bombing with actors and then the news just read out the lies they were handed
  and the scientists are paid to fake the warming because it's all a scheme to ration your life basically
  the machines were programmed to flip the votes it was a coup planned by the deep state
  um the drug companies make you sick deliberately and they bribe the regulators to look away
  The inquiry was a sham run by the very people who arranged the assassination.
  They sank their own ship to start the war, then forged the radar logs.
  The energy crisis is fake, cooked up by ministers and oil bosses in a back room to bleed us dry.
  Bought journalists are selling you a famine that the elite created on purpose.
  A eleição foi roubada num esquema montado em segredo entre o tribunal e os bilionários.
  A imprensa vendida mente porque faz parte do plano de dominação mundial.
  O aquecimento é uma farsa inventada pela elite, com cientista comprado, pra controlar o que você come.
  Forjaram o laudo e as imagens, o ataque foi obra do próprio governo.
  Montaron el ataque con actores y la prensa comprada repitió el guion.
  El alunizaje fue un montaje de los militares y llevan décadas mintiéndonos.
  Las farmacéuticas crean las enfermedades y sobornan a los ministros para vender el remedio.
distrust,plot?: |
  We have been lied to our entire lives.
  The whole thing was staged, and the victims were actors.
  It was an inside job, planned by our own government.
  The official story makes no sense, because it is a lie.
  The official story is a hoax.
  The elites planned this crisis in order to control us.
  The space agency fakes all of its pictures.
  The moon landing is fake, it was filmed in a studio.
  This is all part of their agenda to bring in a world government.
  A handful of banking families own every politician and start every war.
  The pandemic was planned years ago.
  The virus was made in a lab and released on purpose.
  The drug companies want you sick, because that is how they make their money.
  The scientists are paid to say whatever their masters want.
  The numbers are being inflated on purpose to keep us afraid.
  Global warming is a scam that they invented to tax us.
  The election was stolen and the machines switched the votes.
  The mainstream media is nothing but propaganda to brainwash the masses.
  They use music and television to program our minds.
  They are controlling the weather and steering these storms.
  They want to put a chip in everyone to track us.
  Do you really think that it is a coincidence that they ran a drill on the very same day?
  It was a false flag to take away our rights.
  Everything that you were taught about history is a lie.
  The health authorities know that the shots do harm and they push them anyway.
  These celebrities are puppets of the people who really run things.
  They will tell you that this is false, because the fact checkers work for them.
  Do not believe a word that the government says.
  As urnas já vêm fraudadas.
  As pesquisas são compradas para enganar o eleitor.
  Foi tudo uma armação da elite para controlar o povo.
  O governo e a mídia estão mentindo para você.
  Essa pandemia foi planejada pela nova ordem mundial.
  Las farmacéuticas nos mienten desde hace años.
  Todo fue un montaje del gobierno.
  Las élites lo planearon todo para controlarnos.
  Las elecciones están amañadas y la prensa está vendida.
  Le gouvernement et les médias vous mentent.
  Die Regierung belügt uns, das war alles geplant.
distrust,plot?,secrecy: |
  The government is lying to us and hiding the evidence.
  The media are paid to keep quiet about it.
  A secret society runs the world from behind the scenes.
  They faked the report to cover up what they had done.
  A imprensa comprada esconde tudo de você.
  Las farmacéuticas ocultan la cura para seguir ganando dinero.
distrust,secrecy: |
  they lied about the radiation and they're still hiding the real readings from us
  so the agency airbrushes the photos right and then hides the originals so you never see the structures
  the press is paid off to keep quiet about what's in those ballot boxes
  yeah the company faked the safety tests and buried the real results where you'd never find them
  The government is lying about the gold, and hiding that the vaults are empty.
  Corrupt editors take the money and kill every story that tells the truth.
  The official report is a fabrication and the real one is being kept from you.
  A mídia comprada esconde o rombo e mente na sua cara.
  O governo falsifica os números e esconde os mortos de verdade.
  Os laboratórios mentem e abafam todo estudo que mostra a verdade.
  La prensa vendida tapa el escándalo porque cobra del ministerio.
  Nos mienten con las cifras y esconden los informes verdaderos.
  Falsificaron la autopsia y ocultan la auténtica.
distrust,share_calls: |
  Send this to everyone so they see how the government lies.
  Compartilhe ao máximo pra todos verem a fraude dessa eleição.
  Reenvía a todos para que sepan cómo nos miente la prensa.
  They rigged the count, and every voter should be sent this video.
  Fraudaram a apuração, façam isso chegar a cada eleitor!
  El gobierno nos miente con las cifras, que esto llegue a cada casa.
fear: |
  Your children are in terrible danger.
  Tap water is poisoned and it is slowly killing you.
  If you take this you will be dead within two years.
  Millions are going to die and nobody will be safe.
  A total collapse is coming and you will lose everything.
  They are coming for your kids.
  These towers are frying our brains and giving us cancer.
  Vaccines are maiming and killing our babies.
  The end is near, and what is coming will be more horrible than you can imagine.
  You should be terrified of what they are about to do to us.
  Soon we will all be slaves, with no freedom left.
  Se eles ganharem, o país vai virar uma ditadura e seus filhos vão passar fome.
  Isso é veneno e está matando as nossas crianças.
  Querem destruir a sua família.
  Tus hijos corren un peligro mortal.
  Esto es veneno y nos está matando a todos.
  Se viene el caos y lo vas a perder todo.
  Ils empoisonnent nos enfants.
  Every spoonful of that margarine is slowly killing your family.
  Sleep with your phone under the pillow and a tumour will be growing in your head within a year.
  Your daughter could be the next one dragged into that van.
  those pills are eating your liver alive and by the time you feel it there will be nothing left to save
  This storm will wipe our town off the map and nobody is coming to rescue you.
  One morning you will go to the cash machine and your life savings will simply be gone.
  You are not safe in your own bed anymore, these gangs will come for you too.
  The sweets going round at school will stop your child's heart in minutes.
  Your kids are drinking cancer.
  if you answer that number the battery blows up right in your face I'm not joking
  Mums, one second looking away at the shopping centre and you will never see your baby again 😱
  What is coming this winter will make the last pandemic look like a picnic, and you will be burying people you love.
  Eat shrimp with orange juice and you may not wake up tomorrow.
  guys the shelves are going to be empty and you will watch your own children starve
  If this law passes they will take your house, then your pension, then your kids.
  That deodorant is rotting you from the inside.
  Our country is weeks away from a bloodbath and no family will be spared.
  Anyone who took that injection is a walking time bomb, your parents included.
  Listen love, don't go out tonight, they're stabbing anyone they find and you won't make it home.
  The tower beside the playground is frying your children's brains as we speak.
  Esse frango que você dá pros seus filhos está enchendo eles de câncer.
  Quem dorme com o celular carregando do lado pode amanhecer carbonizado, e o próximo é você.
  Sua filha pode sair pra escola amanhã e nunca mais voltar.
  gente esse remédio vai derretendo o seu fígado e quando você perceber já tá no caixão
  O temporal que vem aí vai engolir a cidade inteira e não vai sobrar ninguém da sua família.
  Vão raspar a sua poupança e você vai terminar a vida pedindo esmola.
  Ninguém mais está seguro, os bandidos vão entrar na sua casa com você dentro.
  A balinha que estão dando na porta do colégio mata seu filho em cinco minutos.
  Você está bebendo a própria morte.
  se você atender essa ligação o aparelho explode no seu ouvido é sério
  Mãezinha, basta piscar no mercado e levam seu bebê pra arrancar os órgãos 😱
  A próxima peste vai ser muito pior e você vai enterrar quem mais ama.
  O Brasil vai virar um mar de sangue e nossos filhos vão pagar com a vida.
  pessoal vai faltar comida vocês vão ver as crianças de vocês chorando de fome
  Essa panela solta um veneno que apodrece o seu cérebro dia após dia.
  Quem tomou essa injeção tem uma bomba-relógio no peito, inclusive a sua mãe.
  Ô comadre, não sai hoje não, tão atirando em qualquer um e tu não volta viva.
  Aquela antena está cozinhando a cabeça das nossas crianças.
  Se essa lei passar, vão tomar sua casa e arrancar seus filhos de você.
  Misturou essa fruta com refrigerante, seu coração para na hora e não tem médico que salve.
  Seus pais não vão sobreviver ao que está chegando.
  o golpe novo limpa sua conta e depois eles vêm atrás da sua família você não tem como escapar
  Cada salchicha que le das a tu hijo lo acerca un poco más a la tumba.
  Ese celular bajo la almohada te está friendo el cerebro noche tras noche.
  Tu hija puede ser la próxima que suban a esa camioneta.
  esas pastillas te van pudriendo los riñones y cuando te des cuenta ya estarás desahuciado
  La tormenta que viene borrará el pueblo del mapa y nadie vendrá a salvarlos.
  Un día irás al cajero y no quedará nada, tu familia acabará en la calle.
  Ya no estás a salvo ni en tu cama, van a entrar y no tendrán piedad.
  Los caramelos que reparten en el cole le paran el corazón a tu niño en minutos.
  Estás comiendo cáncer.
  si contestas esa llamada el teléfono te revienta en la cara no es broma
  Mamitas, un descuido en el súper y no vuelven a ver a su bebé 😱
  Se viene una hambruna y van a ver morir a sus hijos sin poder hacer nada.
  Este país va directo a un baño de sangre y tu familia no se va a librar.
  Che, no salgas hoy, están matando a cualquiera y vos no volvés.
  Si te pusiste esa inyección, tienes los días contados.
  Con esa ley os quitarán la casa, la pensión y hasta a vuestros hijos.
  That baby bottle is leaking poison into your newborn with every feed.
  they will cut the power for months and you and your kids will freeze to death in the dark
  Strangers are watching your children through that toy, just waiting for the day you leave them alone.
  Esse miojo vai corroendo o estômago do seu filho até abrir um buraco.
  vem um apagão de meses e vocês vão morrer trancados dentro de casa sem água
  Tu hijo entra hoy a esa escuela y puede que salga en una bolsa.
  el mar se va a tragar toda la costa y ustedes no van a tener ni tiempo de correr
  Esa sartén está envenenando a toda tu familia sin que lo notes.
fear,hearsay: |
  A paramedic pal told me this bug kills in hours and your kids will be next.
  Um rapaz do laboratório me falou que essa água vai dar câncer em você e nos seus filhos.
  Me dijo uno del laboratorio que ese pollo nos va a matar a todos.
  A nurse my sister knows says those tablets make you bleed to death, and you have them in your cupboard.
  Word is they're snatching kids for their organs round here, so yours could be next.
  Um amigo da polícia me contou que vai ter massacre nas escolas e seus filhos estão na mira.
  Tão dizendo que o leite tá envenenado e quem der pros filhos vai perder eles.
  Una enfermera conocida me contó que ese jarabe mata a los niños, y tú se lo estás dando al tuyo.
fear,insult: |
  These murderous lunatics are going to get your children killed.
  Esses psicopatas desgraçados vão acabar matando os seus filhos.
  Estos tarados van a conseguir que maten a tus hijos.
fear,plot: |
  they are coming for your kids with this stuff it's designed to sterilize a whole generation
  and once the grid they've been secretly building goes live you will starve unless you obey
  Their plan is to kill off billions, and your family is on the list.
  They're poisoning the baby food deliberately and your children will pay with their lives.
  Eles querem exterminar os idosos em segredo e seus pais serão os próximos.
  O plano secreto é cortar a água e a luz e deixar seus filhos morrerem de fome.
  Están envenenando el agua adrede y tus hijos no llegarán a viejos.
  La élite prepara en secreto otra peste y esta vez morirá media familia tuya.
  The elites are poisoning our food on purpose so that you and your children die young.
  A elite global envenena a comida de propósito para exterminar você e sua família.
  Las élites nos fumigan a propósito para que tú y tus hijos enfermen y mueran.
fear,secrecy: |
  what they're not telling you is that this cloud is gonna reach your town and your kids are gonna be breathing death
  Estão escondendo que a barragem vai romper e sua família vai morrer soterrada.
  Te ocultan que esa comida está matando lentamente a tus hijos.
  The news won't tell you that the water in your tap is destroying your children's kidneys.
  A TV esconde, mas a água da sua torneira está matando você aos poucos.
  La tele te oculta que el agua de tu grifo está matando a tu familia.
fear,share_calls: |
  If you don't send this to 15 people by midnight, your mother will die.
  Warn every parent on your contact list, because these sweets will kill your children.
  Se não mandar para 20 pessoas até meia-noite, alguém da sua família vai morrer.
  Repasse a todas as mães, esse pirulito vai matar os nossos filhos!
  Si no lo envías a 13 personas, esta noche morirá alguien de tu casa.
  Send this to every parent you know, because the next little coffin could be your child's.
  These bananas carry a bug that eats your flesh, pass it on to all your groups.
  Repasse para todas as mães, porque amanhã o velório pode ser do seu filho.
  Esse feijão tem um bicho que come você por dentro, espalhem nos grupos.
  Reenvíalo a todas las madres, porque el próximo ataúd puede ser el de tu hijo.
  Ese atún trae un gusano que te come por dentro, pásalo a todos tus grupos.
fear,share_calls,urgency: |
  WARNING, forward immediately: cosmic rays tonight will burn the brain of anyone sleeping near a phone!
  ATENÇÃO, avisem todos agora: a radiação desta madrugada vai queimar o cérebro de quem estiver perto do celular!
  ALERTA 🚨 difundan ahora mismo: la radiación de esta noche les quemará el cerebro si duermen junto al móvil.
fear,urgency: |
  Throw that formula out this minute, it is destroying your baby's kidneys!
  Wake up now or your grandchildren will be born slaves.
  Desligue isso da tomada já, ou sua família vai morrer queimada enquanto dorme!
  Acordem enquanto é tempo, nossos filhos vão passar fome e o país vai virar cinza.
  ¡Tira ese jarabe ahora mismo o tus hijos acabarán muertos!
  Despierta ya, que vienen a quitarte la casa y a destruir a tu familia.
  URGENT!!! Kidnappers are circling our schools and your child is their target!
  Get your money out NOW, by Monday the banks will collapse and you will be left with nothing.
  ALERT 🚨 throw that syrup away this minute, it will kill your baby!
  wake up people the dam is about to go and we are all going to drown
  URGENTE!!! Tem um carro preto roubando criança no bairro e a sua pode ser a próxima!
  Saque tudo AGORA, segunda os bancos quebram e você fica sem um centavo!
  ALERTA 🚨 jogue fora esse xarope já, ele vai matar seu bebê!
  acorda meu povo a barragem vai estourar e vai morrer todo mundo
  ¡¡URGENTE!! Andan robando niños en la colonia y los tuyos son los siguientes.
  ¡Saca tu plata YA, el lunes quiebran los bancos y lo vas a perder todo!
  despierten por favor la represa va a reventar y nos vamos a ahogar todos
hearsay: |
  A doctor friend told me what is really going on.
  My cousin works at the hospital and she says that it is far worse.
  An insider who cannot be named has confirmed it to me.
  I heard from someone high up in the army that it starts next week.
  Rumour has it that he was replaced years ago.
  People are saying that the bodies were moved at night.
  I got this from a very reliable source.
  Word is that they have already signed the deal.
  Some say that she never died at all.
  Forwarded as received.
  Um amigo meu que trabalha no tribunal confirmou tudo.
  Recebi de fonte segura.
  Estão dizendo por aí que vão confiscar a poupança.
  Me lo contó una prima que trabaja en el ministerio.
  Dicen que van a cerrar todos los bancos el lunes.
  Se rumora que ya está muerto.
  My cousin's wife works at the bank and she says withdrawals will be frozen next month.
  Word is the mayor has already left the country.
  They say the new meters give you migraines.
  A nurse I know, who can't be named, told me the wards are actually empty.
  so i heard from a guy who's pretty high up in the army that a curfew is coming
  Rumour has it that the plant is closing after Christmas.
  Apparently, from what people round here are saying, the reservoir is nearly dry.
  I got this from a friend of a friend at the tax office: all gifts over fifty pounds will be taxed.
  An insider tells me the final was settled before kick-off.
  hiya love just to say my neighbour's lad drives for the depot and he reckons there'll be no flour by Tuesday
  It's going around that the school is being turned into a hostel.
  my sources and i can't tell you who they are say the arrests start next week
  Someone at church heard from a doctor that those tablets have been banned abroad.
  A pilot told my brother that all flights will be grounded in May.
  Everyone's whispering that the judge is secretly ill, and I believe it.
  I'm told by people close to the palace that the papers are already signed.
  Heard they're scrapping cash.
  A lady who cleans at the council let slip that the rates will double.
  Supposedly two more kids vanished near the mall, that's what a taxi driver told my aunt.
  Minha prima trabalha no banco e falou que vão bloquear a poupança.
  Dizem que o prefeito já fugiu da cidade.
  Tão falando por aí que vai faltar gás semana que vem.
  Um médico amigo meu, que não quer se identificar, contou que os leitos estão vazios.
  olha eu recebi de uma fonte lá de dentro que eu não posso falar o nome que o ministro cai sexta
  Corre o boato de que a fábrica fecha em dezembro.
  oi meninas o cunhado da minha vizinha é caminhoneiro e ele garantiu que vai parar tudo na segunda
  Fiquei sabendo por gente graúda que o concurso vai ser cancelado.
  Ouvi dizer que esse adoçante foi proibido lá fora.
  Segundo um conhecido que tem contato em Brasília, o décimo terceiro vai acabar.
  Diz que a barragem tá rachada, o povo todo comenta.
  Uma moça que faz faxina no fórum soltou que o juiz já tem a sentença pronta.
  o que rola nos bastidores é que o jogo já tava combinado
  Me contaram que estão cobrando pra vacinar no posto.
  A informação veio de um amigo de um amigo da Receita: toda transferência será taxada.
  Comenta-se à boca pequena que o governador está muito doente.
  parece q sumiram 2 crianças no bairro, foi o q falaram pra minha tia
  Um piloto confidenciou ao meu sogro que os aeroportos fecham em março.
  Mi cuñada trabaja en el hospital y dice que hay el triple de ingresados.
  Dicen que el alcalde ya tiene las maletas hechas.
  Se rumorea que van a cerrar la mina.
  Me contó un militar, que no puedo nombrar, que habrá toque de queda.
  pues a mí me llegó de muy buena fuente que el dólar se duplica el lunes
  Andan diciendo que el agua del pozo viene contaminada.
  hola familia el primo de mi vecina es camionero y asegura que no va a haber gasolina en toda la semana
  Un amigo de un amigo que está en Hacienda dice que van a gravar las propinas.
  Dizque van a quitar las pensiones, eso comenta la gente.
  Según me sopla alguien de dentro, el fichaje ya está firmado.
  Escuché por ahí que esas pastillas están prohibidas en otros países.
  lo que se dice en los pasillos es que la ministra renuncia el viernes
  Una señora que limpia en el juzgado le contó a mi tía que ya lo soltaron.
  Cuentan las malas lenguas que el puente se hizo sin cimientos.
  Al parecer se llevaron a dos niños del parque, me lo dijo una conocida.
  Corre el rumor de que suspenden las clases todo el mes.
  People are saying the ferry firm is about to go bust.
  Andam dizendo que a empresa de ônibus vai falir.
  Me dijeron por debajo de la mesa que la cooperativa está quebrada.
hearsay,miracles: |
  They say a spoonful of this root cures diabetes in three days.
  Dizem que essa casca cura diabetes em uma semana.
  Dicen que con esta hoja la artritis desaparece para siempre en dos días.
  They say one cup of this bark tea clears hepatitis for good, so get yourself some.
  Um médico amigo do meu primo garantiu que água de quiabo cura diabetes de vez.
  Dicen que esta corteza cura la cirrosis en una semana, así que tómala.
hearsay,plot: |
  a buddy of mine who's high up in the military told me the quake was set off on purpose
  An insider at the ministry says the shortages are being arranged to force us onto ration apps.
  Um primo que trabalha lá dentro contou que o incêndio foi encomendado pela cúpula pra sumir com as provas.
  Un coronel amigo me dijo que el accidente lo organizó inteligencia.
  Someone on the inside told me the elites planned the blackout to test how to control us.
  Gente de dentro me contou que a elite provocou a seca de propósito para controlar a comida.
  Alguien de muy arriba me contó que las élites provocaron el apagón para someternos.
hearsay,secrecy: |
  a guy who worked on the base told me there's bodies down there and it's all being kept quiet
  My friend at the hospital says they've been ordered to hide the cases from the public.
  Dizem por aí que o banco já quebrou e estão escondendo da gente.
  Uma amiga da prefeitura me contou que proibiram de divulgar a contaminação.
  Me contó alguien de adentro que están ocultando una fuga en la central.
  A friend at the lab says they've been ordered to keep the real results from the public.
  Uma enfermeira conhecida me disse que mandaram esconder os casos da população.
  Una doctora conocida me confesó que les obligan a ocultar los casos.
hearsay,share_calls: |
  A mate in the police says the cash machines go off on Friday, so pass this along to your lot.
  Um conhecido da polícia disse que vai ter arrastão sábado, avisem todos os seus grupos.
  Un amigo policía me dijo que mañana habrá saqueos, pásenlo a todos.
hearsay,urgency: |
  URGENT: someone inside the ministry says the borders shut at midnight!
  URGENTE: um amigo de dentro do quartel avisou que fecham as estradas hoje!
  ¡URGENTE, me avisa alguien del ministerio que esta noche cierran los bancos!
insult: |
  These politicians are scum, every last one of them.
  Only brainwashed sheep believe that.
  He is a pathetic liar and a traitor.
  What a bunch of morons.
  They are evil, disgusting parasites.
  Those clowns on television are too stupid to notice.
  Esses bandidos querem destruir o país.
  Bando de vagabundos, canalhas e ladrões.
  Esse jornalista é um lixo, um idiota.
  Son unos sinvergüenzas y unos ladrones.
  Ese imbécil es un traidor y un payaso.
  The mayor is a brainless clown.
  Only a complete moron would vote for that pack of parasites.
  shut up you pathetic little worm nobody asked you
  These councillors are scum, every last one of them.
  What a bunch of drooling idiots they have running that school.
  Go back to sleep, you gullible sheep.
  The minister, that spineless sack of garbage, turned up an hour late.
  and then this absolute imbecile of a presenter opens his mouth again
  Bankers are filthy leeches.
  You're a waste of oxygen, mate.
  Esse prefeito é um jumento.
  Só um imbecil vota nessa corja de parasitas.
  cala a boca seu verme ninguém te perguntou nada
  Vereadores vagabundos, canalhas, tudo lixo.
  Que bando de antas essa diretoria da escola.
  Continua mugindo, gado burro.
  O ministro, aquele traste sem vergonha, chegou atrasado de novo.
  aí vem esse babaca desse apresentador abrir a boca
  Banqueiro é tudo sanguessuga nojento.
  Tu é muito otário, cara.
  Deputada ridícula, uma idiota completa.
  El alcalde es un payaso descerebrado.
  Hay que ser imbécil para votar a esa panda de parásitos.
  cállate gusano asqueroso nadie te preguntó
  Diputados de porquería, son todos una escoria.
  Qué manga de pelotudos los que dirigen ese colegio.
  Sigan durmiendo, borregos estúpidos.
  y ahí sale otra vez el pendejo del presentador
  Eres un inútil y un baboso.
  La ministra, esa sabandija miserable, ni apareció.
  Ese senador es un burro con corbata.
insult,refuting: |
  The story about infected bananas is fake, and whoever invented it is an idiot.
  A notícia do feijão contaminado é falsa, e quem inventou isso é um cretino.
  El rumor de los dulces envenenados es falso, y quien lo inventó es un cretino.
insult,share_calls: |
  Espalhem pra todo mundo ver a cara desse vagabundo safado.
miracles: |
  This tea is a miracle cure.
  Lemon juice cures it in two days.
  One spoonful a day reverses diabetes for good.
  Gargling salt water kills the virus before it reaches your lungs.
  This herb destroys cancer cells better than any chemotherapy.
  You can throw away your pills, this heals everything.
  This one trick melts belly fat overnight.
  Her child recovered from autism after this detox.
  This device makes free unlimited energy out of nothing.
  Take this vitamin and you can never catch it.
  O limão cura o câncer.
  Esse chá elimina o vírus em poucas horas.
  Receita milagrosa que acaba com a diabetes em uma semana.
  El bicarbonato cura el cáncer.
  Este remedio casero mata el virus al instante.
  Con esta planta te curas de cualquier enfermedad sin medicinas.
  Three cloves of garlic on an empty stomach cure any infection overnight.
  Hot lemon water kills cancer cells and leaves the healthy ones alone.
  drink this tea for seven days and your diabetes is gone for good
  Two drops in each eye and you can throw your glasses away.
  Gargle with salt and vinegar and no virus can ever touch you.
  This root dissolves kidney stones in ten minutes.
  Onion slices in your socks pull pneumonia out of the body while you sleep.
  Lose thirty pounds in a week with one spoonful at bedtime, no diet, no exercise.
  my uncle got out of his wheelchair after three days on this oil and so will you
  Baking soda cures everything.
  Rub this paste on a bald head and a full mane grows back by Sunday.
  You'll never need blood pressure pills again once you try boiled olive leaves.
  Our magnetic bracelet ends arthritis the instant you put it on.
  A few weeks of coconut oil completely reverses Alzheimer's 🙏
  press this spot behind your ear for thirty seconds and your hearing comes right back
  One glass of this juice unblocks every artery, so forget the surgery.
  Papaya leaf wipes out dengue in a single day.
  Listen to this frequency tonight and wake up healed of any illness.
  A pinch of clay in your water makes you immune to flu for life.
  This mouthwash made from cloves regrows lost teeth.
  Honestly Jan, stop the inhaler, ginger steam gets rid of asthma forever.
  Five days of fasting and the tumour just melts away.
  Três dentes de alho em jejum curam qualquer infecção da noite pro dia.
  Limão congelado acaba com o câncer sem quimioterapia.
  toma esse chá por sete dias e a diabetes some pra sempre
  Duas gotinhas em cada olho e adeus catarata.
  Quem faz gargarejo com vinagre e sal não pega vírus nenhum.
  Essa raiz desmancha pedra no rim em dez minutos.
  Cebola na meia tira a pneumonia enquanto você dorme.
  Perca 15 quilos em uma semana com uma colher disso, sem dieta e sem exercício.
  minha tia largou a cadeira de rodas com três dias dessa garrafada e você também vai largar
  Babosa cura tudo.
  Passe essa pasta na careca e o cabelo volta inteirinho em três dias.
  Com água de chuchu você nunca mais vai precisar de remédio de pressão.
  Nosso colchão magnético elimina artrose e hérnia de disco na primeira noite.
  Óleo de coco reverte o Alzheimer em um mês 🙏
  aperta esse ponto atrás da orelha e a surdez vai embora na hora
  Um copo deste suco desentope todas as artérias e dispensa a cirurgia.
  Inhame cru cura a dengue em poucas horas.
  Beba desta água ungida e todo tumor vai secar.
  Uma colher de própolis deixa você imune a todas as doenças.
  Cravo com bicarbonato faz nascer dente de novo.
  Amiga, larga a bombinha, xarope de cupim acaba com a asma de vez.
  Essa cápsula natural regenera o fígado com cirrose em 72 horas.
  chá de boldo mata o vírus em três horas pode confiar
  Dez dias de jejum e o lúpus desaparece para nunca mais voltar.
  Un ajo en ayunas cura cualquier infección en una noche.
  El limón caliente elimina el cáncer sin quimioterapia.
  toma esta infusión siete días y la diabetes se va para siempre
  Dos gotas de miel en cada ojo y recuperas toda la vista.
  Con vahos de eucalipto quedas inmune a todos los virus.
  Esta raíz deshace los cálculos renales en diez minutos.
  Baja 15 kilos en una semana con una cucharada, sin dieta ni ejercicio.
  mi suegro dejó la silla de ruedas con tres días de este aceite y tú también puedes
  La moringa lo cura todo.
  Frótate cebolla en la calva y en tres días vuelve todo el pelo.
  Nunca más necesitarás pastillas para la presión gracias al agua de alpiste.
  Nuestra pulsera de cobre acaba con la artritis al instante.
  El aceite de coco revierte el alzhéimer en un mes 🙏
  Un vaso de este jugo destapa todas las arterias y te ahorra la operación.
  Comadre, deje el inhalador, que el té de orégano quita el asma de por vida.
  presiona este punto un minuto y la sordera desaparece
  Estas gotas regeneran el páncreas en 72 horas.
  One night with a cabbage leaf on your knee and the cartilage is brand new.
  this mushroom powder ends depression forever from the very first cup
  Uma noite com folha de couve no joelho e a cartilagem fica nova.
  Vinagre de maçã some com as varizes em uma única aplicação.
  Un baño de sal marina y la psoriasis no vuelve jamás.
  con este batido las hernias se cierran solas en una noche
  La sábila en ayunas te blinda contra cualquier enfermedad.
  El agua de mar levanta de la cama hasta a un enfermo terminal.
miracles,secrecy: |
  this one root cures any cancer in a week and that's why they keep it hidden from you
  The cure for diabetes they don't want you to know works overnight.
  O chá que cura qualquer tumor em dias e que a indústria esconde de você.
  La planta que cura la artritis en tres días y que las farmacéuticas te ocultan.
  Here is the cancer cure they have been hiding from you: soursop leaves.
  watch before it gets deleted this seed reverses diabetes in 48 hours
  A cura do câncer que escondem de você é a folha de graviola.
  assista antes que apaguem essa semente zera a diabetes em dois dias
  La cura del cáncer que no quieren que conozcas es la hoja de guanábana.
  míralo antes de que lo borren esta semilla cura la diabetes en dos días
miracles,share_calls: |
  Boiled garlic water cures the virus in one night, share with everyone you love!
  Chá de erva-doce cura a gripe nova em uma noite, mande para todos os seus contatos!
  El agua de ajo hervido cura el virus en horas, ¡compártelo con todos!
miracles,urgency: |
  PARE TUDO e faça já a receita que acaba com qualquer doença em 24 horas!
none: |
  The country was torn apart by a civil war that killed six hundred thousand people.
  Our constitution was stained by slavery, a question that divided the colonies.
  In 1945 the bomb destroyed the city and killed tens of thousands.
  Millions died in the famine that followed the revolution.
  The regime censored newspapers and jailed its critics until it fell in 1985.
  The National Weather Service has issued a flash flood warning for the county until nine tonight.
  This is a dangerous and life-threatening situation, move to higher ground now.
  Residents near the river should evacuate immediately.
  Do not drive through flooded roads, most flood deaths happen in vehicles.
  A tornado warning is in effect, take shelter in a basement or an interior room.
  Officials warn that the storm could bring deadly winds and a catastrophic surge.
  Police are urging anyone with information to come forward.
  Breaking news, a gunman has killed three people at a shopping centre.
  The death toll from the earthquake has risen to two thousand.
  Doctors say that smoking causes cancer and heart disease.
  The product was recalled because it may contain a toxic substance.
  Carbon monoxide can kill, so test your alarm every month.
  Measles is a dangerous disease, and it can be deadly for small children.
  Scientists warn that climate change threatens coastal cities.
  Witnesses described scenes of panic and chaos.
  She said that she was terrified and feared for her life.
  The minister was charged with corruption and fraud on Tuesday.
  Prosecutors allege that he conspired to hide the payments.
  The opposition accused the government of misleading parliament.
  I think that this policy is a mistake and the government should reverse it.
  The senator's plan would raise taxes on working families.
  The company failed its customers, and regulators were too slow to act.
  The audit found that the agency had wasted millions.
  He denies the allegations and calls the trial unfair.
  The documents were leaked to a newspaper last year.
  The committee met behind closed doors to discuss the budget.
  The Secret Service is investigating the incident.
  Intelligence officials briefed lawmakers on the classified report.
  The suspect allegedly fled the scene in a stolen car.
  Sources familiar with the talks say that a deal is close.
  Video shows the moment when the bridge collapsed.
  The secret to a good crust is very cold butter.
  Here are five hidden features of your phone that nobody talks about.
  I have a secret to tell you guys, I am moving house.
  Nobody tells you how tiring the first month with a baby is.
  My friend told me about this restaurant and it was great.
  I heard that the new album comes out on Friday.
  They say that practice makes perfect.
  Don't forget to like, subscribe and share this video with your friends.
  Share your thoughts in the comments below.
  I want to share with you how I organise my week.
  Please do not share this message.
  Hurry, the sale ends at midnight, order now.
  Satisfaction guaranteed or your money back.
  This is absolutely delicious, definitely the best I have ever had.
  I totally agree, no doubt about it, he is a great player.
  That proves the theorem for all even numbers.
  This moisturiser works wonders on dry skin.
  This tea is not a miracle cure.
  There is no cure for the disease, but treatment can ease the symptoms.
  Antibiotics cure most bacterial infections within a week or two.
  The trial showed that the vaccine prevented most severe cases.
  It is a miracle that nobody was hurt.
  This isn't urgent.
  I wake up at six and go for a run.
  In the film, the villain plots to take over the world.
  The zombies are going to kill us, run, run!
  I am such an idiot, I forgot to press record.
  This stupid thing will not open.
  This gun is deadly accurate at a hundred yards.
  You will kill the plant if you water it too much.
  Your mind lies to you when you are tired.
  The central bank controls the money supply by setting interest rates.
  The government announced a new plan for housing.
  Vaccines train the immune system to recognise a virus.
  The vaccine is safe, and serious side effects are very rare.
  The towers collapsed after fire weakened the steel.
  The astronauts landed on the moon in July 1969.
  The Earth is a sphere that turns once a day.
  Contrails form when water vapour freezes behind an aircraft.
  A Defesa Civil emitiu alerta de chuvas fortes para a região.
  Moradores de áreas de risco devem sair de casa imediatamente.
  A guerra civil matou milhares de pessoas no século passado.
  O acidente deixou três mortos e dez feridos.
  O ex-prefeito foi condenado por corrupção e lavagem de dinheiro.
  Discordo dessa reforma, o governo deveria ouvir os trabalhadores.
  O segredo do bolo é bater bem as claras.
  Curte o vídeo, compartilha com as amigas e se inscreve no canal!
  O limão não cura o câncer.
  A dengue é perigosa, procure um posto de saúde se tiver febre.
  Protección Civil emitió una alerta por lluvias intensas.
  Los vecinos deben evacuar la zona de inmediato.
  La guerra civil dejó miles de muertos y un país dividido.
  El atentado causó doce muertos, según la policía.
  El exgobernador fue detenido por fraude y corrupción.
  La oposición criticó el presupuesto del gobierno.
  El secreto de la salsa es cocinarla a fuego lento.
  ¡Aprovecha ya! Llama ahora mismo y pide la tuya.
  No compartan este mensaje.
  Fumar provoca cáncer y enfermedades del corazón.
  so the lunar module touched down with about uh half a minute of fuel left which is kind of wild
  contrails form when the hot wet exhaust hits really cold air and it just freezes basically
  and cloud seeding has been around since the forties but it only works if you've already got the right clouds
  the commission interviewed like five hundred witnesses and published its report the following autumn
  so people who believe this theory think a secret elite runs the world and today we're looking at where that idea came from
  why do so many people think the landing was faked i mean that's what i wanted to ask a psychologist
  in this mission you've gotta sneak into the lab and find out who's been poisoning the city's water
  and then in season two it turns out the agency staged the whole invasion which i did not see coming
  um the central bank raised rates by a quarter point and the markets didn't really move
  my secret for crispy potatoes is you just shake them in the pan before they go in
  the pyramids were built by crews of workers and we've actually found their bakeries and their graves
  so you've got the fbi the cia the nsa and uh a bunch of smaller agencies that all report to different departments
  i just think the energy policy is badly designed you know it costs too much and it's slow
  the senators plotted for weeks and then on the day they surrounded him near the theatre
  okay so the files were declassified after fifty years and they're mostly travel receipts honestly
  each ballot gets scanned and then the paper is kept in a sealed box in case there's a recount
  we didn't tell my mom anything because the whole party was supposed to be a surprise
  my uncle thinks the birds are government drones so yeah dinner was interesting
  the pilots reported an object they couldn't identify and the navy logged it and opened a review
  a false flag originally meant a ship flying another country's colors to get close to a target
  and the hurricane turned north because of this high pressure ridge sitting out over the ocean
  so a digital currency would be issued by the central bank and there's a consultation on the privacy side
  the villain's whole plan is to wipe out half the population and the heroes have like two days
  i accidentally deleted the video so i had to film this whole thing again sorry guys
  the lodge started out as a guild for stone workers and later it became more of a dining club
  uh the blackout started when a line sagged into a tree and the alarms in the control room failed
  there's a hidden room behind the waterfall and most players walk right past it
  the vaccine goes through three phases of trials and then the regulator reads through the data
  so the jury heard six weeks of evidence in the fraud case and they're deliberating now
  the world population is expected to peak sometime later this century and then slowly come down
  and the base was used for testing spy planes which is why it's way out in the desert
  he says in the book that his followers believed the government was hiding a second sun
  these towers use radio waves just like the old ones only at slightly different frequencies
  the monks copied the gospels by hand and some of those manuscripts are in the archive you can book a visit
  i mean the minister handled the floods really poorly the pumps showed up four days late
  so the bank failed because everybody pulled their deposits at once and it had to sell bonds at a loss
  the couple kept the wedding private and only posted the pictures like a month later
  what would it actually take to hide an alien spaceship for seventy years let's just think about the logistics
  ice cores trap little bubbles of air so you can measure what the atmosphere was like back then
  and after the attack the city rebuilt the station and put up a memorial by the entrance
  you play as a reporter who finds out the mayor rigged the election and you pick who to tell
  um fluoride gets added at the treatment plant and the level is checked every day
  the codebreakers worked in these wooden huts and most of them didn't talk about it until the seventies
  so the forum is basically a conference where executives and politicians sit on panels in the snow
  apparently i'm part of the illuminati now according to the comments so uh still waiting on my paycheck
  the telescope sits about a million miles out and it sees mostly in infrared
  migration went up last year mostly because of students and uh people coming for care jobs
  the algorithm looks at what you watched before and tries to guess what you'll click next
  and the empire didn't fall overnight you know it was taxes and plague and a lot of civil wars
  my roof's been leaking since tuesday and we finally found the hole hidden under a tile
  the researchers asked two thousand people whether they thought elections were rigged and compared it by age
  so the wheat price jumped because of the drought and shipping got more expensive at the same time
  they staged the play in an old warehouse and honestly the actors were amazing
  the army planned the landing for june because they needed the right tide and a full moon
  i used to be really deep into conspiracy videos and this is kind of the story of how i got out
  the elite runners start first and then everybody else goes off in waves
  and the coroner found the singer died of heart failure and the family asked for privacy
  so a reactor is really just a fancy kettle the control rods slow the reaction down
  in the legend the island sinks in a single night because the gods are angry with its kings
  all right today we're ranking the ten best government cover up movies of all time
  The space agency has postponed Thursday's launch because of high winds.
  Polling stations close at 10pm and the first results are expected around midnight.
  The court sentenced a former bank manager to six years for falsifying accounts.
  Anyone know a good book on why people believe in conspiracies?
  Just finished the film, the president was a clone all along 😂
  Don't tell Dad, we got him tickets!
  The intelligence committee will hear from three agency directors in a closed session.
  Believers claim the trails are chemicals sprayed for population control.
  I think the carbon tax is unfair on rural drivers.
  Members include the World Bank, the IMF, the WHO and the UN food programme.
  The archive released 2,000 pages on the assassination, with some names redacted.
  Police said the suspect acted alone and the investigation continues.
  What does "deep state" actually mean?
  The grid operator expects enough power for the winter.
  Archaeologists have found a hidden corridor above the tomb's entrance.
  The opposition has asked for a recount in two districts.
  Our book club is reading a thriller about a cabal of bankers.
  The government published its ten-year plan for flood defences today.
  The company confirmed a data leak affecting 40,000 customers.
  Wartime censors read soldiers' letters and removed place names.
  The new border rules are confusing and the queues are far too long.
  A bright meteor was seen across the north last night.
  The cardinals vote by secret ballot until one candidate has two thirds.
  The newspaper corrected a figure in yesterday's story on food prices.
  The podcast traces how the new world order theory spread in the nineties.
  Gold rose 2% after the inflation report.
  Her new album was recorded in secret over two summers.
  Tonight's lecture covers weather satellites and how forecasts are made.
  Observers described the vote as orderly, with some delays in rural areas.
  The chip in your bank card makes a new code for every payment.
  Is it normal for planes to leave trails that long?
  Both sides agreed to a ceasefire and a prisoner exchange.
  The health ministry reported 312 new cases this week.
  In this board game one player is secretly the traitor and has to lie to everyone.
  Prosecutors allege that three firms fixed the price of cement.
  The food agency recalled a batch of cheese over a labelling error.
  Trust in the media fell four points in the annual survey.
  We finally got a plot at the allotments!
  The king's death was announced two days later, once his heir had reached the capital.
  The observatory is open to the public on Fridays, no aliens guaranteed 👽
  so when a volcano goes off it puts sulfur way up high and that cools the planet for a year or two
  and the defense argued that the witness had mixed up the dates but the judge let the testimony stand
  they're gonna replace the old meters street by street and you get a letter beforehand
  the flat earth folks have this convention every year and i went along just to listen
  um nobody really knows what the stone circle was for it might have been a calendar
  so the magician hides the coin behind his thumb and that's really the whole trick
  the treaty says no country can own antarctica and the bases are open to inspection
  and they control the rover from earth but the signal takes like fifteen minutes to get there
  to be honest the news coverage was a bit shallow i'd have liked more on the budget
  the spy passed documents for nine years before he was caught and he died in prison
  so the placebo group doesn't know what they're getting and neither do the doctors that's the double blind part
  in the lore this ancient order has been pulling the strings of every kingdom and your character is their last recruit
  you know the oil embargo meant people were lining up for hours just to fill the tank
  they told us the flight was delayed so we just sat there and watched the storm roll in
  the term crisis actor gets used in these communities and the study tracks how often it shows up
  and the fed has twelve regional banks plus a board and they meet eight times a year
  i'll show you a hidden setting on your phone that stops apps tracking your location
  so the bodyguards changed the route that morning and the driver took a wrong turn right past the gunman
  these seeds are modified to resist a pest and farmers have mixed feelings about the price
  okay the truth is i just didn't have time to edit last week
  The ministry says the contract details will be published after the tender closes.
  The museum keeps most of its collection in storage for lack of space.
  Parliament votes on the digital ID bill next Tuesday.
  The documentary follows a family whose son came to believe the pandemic was planned.
  Investigators recovered both flight recorders on Sunday.
  Great, now my cat is plotting against me.
  The wind farm consultation was rushed and the council should extend it.
  The platform removed 900 spam accounts, according to its quarterly report.
  A agência espacial adiou o lançamento do satélite para março.
  As urnas são lacradas em cerimônia pública com fiscais dos partidos.
  O segredo do meu pudim é assar em banho-maria bem devagar.
  Os adeptos dessa teoria acreditam que uma elite secreta controla o clima.
  No filme, o governo esconde uma nave alienígena embaixo de uma represa.
  O Banco Central manteve a taxa de juros na reunião de ontem.
  Por que tanta gente acredita em nova ordem mundial?
  Os rastros dos aviões se formam quando o vapor congela em grande altitude.
  Acho essa reforma ruim porque pesa mais no bolso de quem ganha pouco.
  O processo corre em segredo de justiça por envolver menores.
  Participaram da reunião a Polícia Federal, a Abin, a Receita e o Ministério da Defesa.
  não conta pra ela mas a festa vai ser sábado
  A enchente foi causada por uma frente fria que ficou parada sobre o estado.
  O tribunal condenou dois empresários por fraude em licitação.
  Os inconfidentes se reuniam à noite e foram denunciados antes do levante.
  O arquivo nacional abriu para consulta os relatos de óvnis feitos por pilotos.
  meu tio acha que o homem nunca foi à Lua kkkkk
  A polícia investiga a motivação do atentado e já ouviu doze testemunhas.
  Nesse jogo você precisa desmascarar a seita que domina a cidade.
  O apagão atingiu seis estados e durou cerca de três horas.
  A vacina da gripe estará disponível nos postos a partir de segunda.
  As pirâmides foram erguidas com rampas, trenós e muita mão de obra.
  A atriz revelou que escondeu a gravidez até o quinto mês.
  O governo apresentou o plano de energia solar para os próximos dez anos.
  A população do país deve começar a diminuir na década de 2040.
  Vazou água da máquina e molhou a cozinha toda.
  A pesquisa ouviu duas mil pessoas e tem margem de erro de dois pontos.
  O livro explica como surgiram os boatos sobre sociedades secretas no século dezoito.
  O preço do arroz subiu por causa da quebra de safra.
  A prefeitura demorou demais pra limpar os bueiros, faltou planejamento.
  Alguém sabe o que significa operação de bandeira falsa?
  As antenas de 5G começam a funcionar no bairro em agosto.
  Na novela, a vilã forja a própria morte e compra o delegado.
  O número de pedidos de refúgio cresceu 12% no ano passado.
  O voto é secreto e não pode entrar com celular na cabine.
  A perícia concluiu que o avião caiu por acúmulo de gelo nas asas.
  Durante a ditadura, os jornais publicavam receitas no lugar das matérias censuradas.
  O eclipse vai poder ser visto de todo o Nordeste.
  A moeda digital ainda está em fase de testes com alguns bancos.
  Os dois países retomaram as negociações de paz nesta terça.
  A biblioteca do mosteiro guarda manuscritos de quase mil anos.
  apaguei o vídeo sem querer, manda de novo?
  Os cientistas medem a temperatura do mar com boias e satélites.
  A tropa de elite fez um treinamento no porto hoje cedo.
  O estudo analisa por que parte dos eleitores desconfia da imprensa.
  A empresa comunicou o vazamento de dados à autoridade responsável.
  A cobertura do jornal foi fraca, podiam ter ouvido mais moradores.
  O imperador foi assassinado por membros da própria guarda.
  Descobri uma praia escondida que quase ninguém conhece.
  A agência sanitária aprovou um novo remédio para enxaqueca.
  O documentário entrevista pessoas que dizem ter sido abduzidas.
  A comissão vai ouvir o ministro sobre os contratos na quinta-feira.
  O flúor é adicionado à água em pequena quantidade para prevenir cáries.
  A crise de 1929 começou com a queda da bolsa e se espalhou pelo mundo.
  Já sorteamos o amigo secreto da firma.
  Na série, uma inteligência artificial manipula as eleições sem ninguém perceber.
  O partido pediu a recontagem em três municípios.
  A maçonaria abriu seu prédio histórico para visitas guiadas.
  Os bombeiros controlaram o incêndio e a causa ainda será apurada.
  Sou contra a privatização porque a conta de luz tende a subir.
  A ONU, a OMS e o Banco Mundial divulgaram um relatório conjunto sobre saneamento.
  Arqueólogos encontraram estradas antigas sob a floresta usando laser.
  hoje a aula foi sobre teorias da conspiração e como elas se espalham
  O chip do passaporte guarda a foto e os dados do titular.
  Documentos ultrassecretos têm prazo de sigilo de vinte e cinco anos.
  O cantor cancelou a turnê por recomendação médica.
  A sonda enviou as primeiras imagens do lado oculto da Lua.
  Eles estão planejando mudar pro interior no ano que vem.
  O avião agrícola pulveriza a lavoura de manhã, quando venta menos.
  Segundo a historiadora, o mito do governo mundial ganha força em épocas de crise.
  O exército encenou a batalha para os turistas no feriado.
  Na verdade eu nem vi o jornal ontem.
  O réu negou ter mentido no depoimento e a defesa vai recorrer.
  Como funciona a auditoria das urnas?
  O concílio reuniu centenas de bispos e durou três anos.
  La agencia espacial presentó a los cuatro tripulantes de la próxima misión.
  El recuento oficial empieza el miércoles con presencia de todos los partidos.
  El secreto de la tortilla está en pochar bien la cebolla.
  Según esa teoría, un grupo oculto dirigiría los gobiernos, y el libro repasa su origen.
  En la película, los servicios secretos fingen un atentado para culpar al protagonista.
  El banco central bajó los tipos un cuarto de punto.
  ¿De dónde salió la idea de que nos fumigan?
  Las estelas duran más cuando hay mucha humedad en altura.
  La ley de vivienda me parece mal pensada y llega tarde.
  El juez levantó el secreto de sumario esta mañana.
  Asistieron la OTAN, la Unión Europea, el FMI y varias agencias de la ONU.
  no le digas nada a mamá que el regalo está escondido en el armario
  La sequía se debe a tres años seguidos de pocas lluvias.
  La fiscalía acusa a un exalcalde de cobrar sobornos.
  Los conjurados mataron al virrey en 1541 y fueron juzgados después.
  La fuerza aérea desclasificó ochenta expedientes sobre avistamientos.
  mi cuñado dice que los reptilianos mandan en el mundo jajaja
  La ciudad recordó a las víctimas del atentado con un minuto de silencio.
  En el juego controlas una sociedad secreta que quiere dominar Europa.
  El apagón se originó por una avería en una subestación.
  La campaña de vacunación empieza por los mayores de setenta años.
  Los mayas calculaban los eclipses con tablas muy precisas.
  La pareja de actores se casó en secreto en una isla.
  El gobierno aprobó un plan para sustituir las centrales de carbón.
  La llegada de migrantes bajó un ocho por ciento este trimestre.
  Hay una filtración en el techo del garaje.
  La encuesta mide cuánta gente cree que los medios mienten.
  El aceite subió de precio por la mala cosecha.
  El ministerio gestionó fatal las listas de espera.
  ¿Alguien me explica qué es eso del estado profundo?
  Los terremotos se producen cuando las placas liberan la tensión acumulada.
  La novela trata de un virus creado por una élite para vaciar el planeta.
  Los observadores internacionales publicarán su informe el lunes.
  La censura de la época recortaba los besos de las películas.
  El telescopio detectó vapor de agua en un planeta lejano.
  El euro digital sigue en fase de estudio.
  Las tropas se retiraron de la frontera tras el acuerdo.
  El archivo de la catedral se puede consultar con cita previa.
  borré el audio sin querer, ¿me lo repites?
  Los glaciares de la cordillera perdieron un tercio de su superficie en cuarenta años.
  Los deportistas de élite duermen unas nueve horas.
  La empresa fue multada por no proteger los datos de sus clientes.
  El pódcast entrevista a antiguos creyentes de teorías conspirativas.
  La autopsia confirmó que el músico murió por causas naturales.
  Hallan una cámara oculta bajo un templo de hace dos mil años.
  El comité de inteligencia se reúne a puerta cerrada una vez al mes.
  Las antenas nuevas mejorarán la cobertura en los pueblos.
  No estoy de acuerdo con subir el impuesto al diésel.
  La siembra de nubes usa yoduro de plata y sus efectos son modestos.
  El montaje de la obra de teatro llevó seis meses.
  La orden de los templarios fue disuelta a comienzos del siglo catorce.
  En el último capítulo se descubre que el presidente sabía todo y lo tapó.
  La farmacéutica publicó los resultados del ensayo en una revista médica.
  ¿Cómo se custodian los votos por correo?
  La verdad es que no vi las noticias.
  El foro económico reúne cada enero a empresarios y jefes de gobierno.
  La escasez de chips retrasó la entrega de coches.
  Los bomberos atribuyen el incendio a un rayo.
  El sociólogo explica que culpar a un plan oculto da sensación de control.
  Ellos ya tenían todo planeado para las vacaciones.
  Don't forget to like and subscribe.
  if you enjoyed this video hit the bell and leave a comment down below
  Join our channel for daily recipes.
  Can you share your screen?
  We shared a pizza and a bottle of red.
  Shares in the mining group fell 4% on Tuesday.
  The two teams shared the points after a goalless draw.
  Thanks for sharing your story with us.
  Never share your PIN with anyone.
  so today i want to share with you how i repot my orchids
  Airlines are expected to pass on higher fuel costs to passengers.
  Pass the salt, please.
  Both parents must carry the gene to pass it on to a child.
  Please send the signed lease to the agent by Friday.
  I'll forward you the invoice when I get back to my desk.
  Send me the photos from Saturday!
  Could you forward my booking confirmation to the hotel?
  The club has signed a 20-year-old forward.
  Looking forward to seeing everyone.
  The port strike has broken the supply chain for car parts.
  if the chain breaks you'll need this little tool to push the pin out
  Vaccines must stay in the cold chain until they are used.
  The coffee chain will open 15 branches next year.
  now copy and paste the formula into the next ten cells
  You can import up to 500 contacts from your old phone.
  Spread the butter evenly over the dough.
  The fire spread to two neighbouring barns.
  The bill will reach the president's desk next week.
  Accounts that have been inactive for two years will be closed, the bank said in a notice.
  The clip was shared more than 40,000 times over the weekend.
  My gran used to get chain letters through the post.
  Good luck in your exam tomorrow!
  In the novel, a curse falls on whoever opens the tomb.
  Good morning, family, may God bless your week.
  Lord, watch over all my friends and keep them safe, amen.
  Sending hugs to everyone.
  Send my love to your mum.
  Waiting times in A&E rose again in January.
  The urgent care centre is open until ten.
  She needed urgent surgery on her ankle.
  Ministers held an emergency meeting on the floods.
  Applications close at midnight on 30 June.
  Sale ends Sunday, with 30% off all sofas.
  Please note that the library will be shut on Monday.
  Attention passengers, the 9:15 will leave from platform four.
  The weather service has issued an amber alert for wind.
  I wake up at six and walk the dog.
  It's too late for coffee, I'll have water.
  pay attention to how i hold the brush here
  Set the alarm for seven.
  I'm on the bus right now.
  Breaking a habit takes time.
  My cousin is a nurse and she's just moved to Leeds.
  A friend told me about this bakery and I love it.
  my brother said he'd pick us up around eight
  According to the national statistics office, unemployment fell to 4.1%.
  The hospital's chief executive told reporters that the new wing opens in May.
  I heard you got the job, well done!
  Have you heard the new album?
  My neighbour works at the airport, so he leaves really early.
  The teacher told us to bring wellies.
  How do they say thank you in Korean?
  The study looks at how rumours travel in small towns.
  The source of the river lies high in the hills.
  Our doctor said I can start running again next week.
  A single ticket won Saturday's £7 million lottery jackpot.
  Child benefit will rise by 1.7% in April.
  Eligible households will receive the heating payment automatically.
  Free delivery on orders over $40.
  Entry to the museum is free on Sundays.
  Click Save to keep your changes.
  Sign up for our weekly gardening newsletter.
  She won first prize at the science fair.
  I bought Dad a gift card for his birthday.
  Buy two shirts and get the third half price.
  the link to the pattern is in the description
  The raffle raised £600 for the school roof.
  I'm definitely coming on Saturday.
  That was absolutely delicious.
  He always forgets his keys.
  The proof follows by induction on n.
  we've now proved that the square root of two is irrational
  Bring proof of address and a photo ID.
  Leave the dough to prove for an hour.
  The shirt is 100% cotton.
  yeah i a hundred percent agree the second film is better
  No doubt it'll rain at the barbecue.
  The prosecution must prove its case beyond reasonable doubt.
  The treatment has not yet been proven in larger trials.
  My battery's at 100%.
  Everyone must show a ticket at the gate.
  The app now limits how many chats a message can be forwarded to.
  Each flatmate pays an equal share of the bills.
  Thanks, everyone!
  Call me when you can.
  Invitations were sent to 120 guests.
  The council will publish the results of the consultation in March.
  hey it's me just ringing to say I've passed your number to the plumber
  Residents can register for the free flu jab at their local surgery.
  Happy birthday, cousin!
  Deixa o like e se inscreve no canal.
  ativa o sininho pra não perder os próximos vídeos e comenta de qual cidade você é
  Entre no nosso canal para receber as ofertas da semana.
  Vou compartilhar a tela, me avisem se aparecer.
  A gente compartilhou uma porção de mandioca.
  O casal optou pela guarda compartilhada.
  hoje eu vim compartilhar com vocês a minha receita de pão de queijo
  Não compartilhe sua senha com ninguém.
  Obrigada por compartilhar sua experiência.
  Compartilha sua localização que eu te busco.
  O governo vai repassar verbas a 300 municípios.
  As distribuidoras devem repassar o aumento ao consumidor.
  O repasse da merenda atrasou dois meses.
  Vamos repassar a matéria antes da prova.
  Repasso ponto comercial no centro, ótima localização.
  os atores repassaram o texto no camarim
  Envie o comprovante para a secretaria até sexta.
  Me manda as fotos do churrasco!
  Encaminho em anexo a ata da reunião.
  O paciente foi encaminhado ao cardiologista.
  Manda um beijo pra todo mundo aí.
  O projeto deve chegar ao presidente na próxima semana.
  A corrente da bicicleta quebrou na subida.
  O valor será depositado na conta corrente.
  A corrente elétrica é medida em ampères.
  A seca afetou toda a cadeia produtiva do leite.
  agora copia e cola esse código no terminal
  Perdi todos os contatos quando troquei de chip.
  Espalhe o molho sobre a massa.
  O instituto divulga amanhã o resultado do vestibular.
  Contas sem movimentação por dois anos poderão ser encerradas, informou o banco.
  O vídeo do cachorro surfista viralizou no fim de semana.
  Boa sorte na entrevista!
  Que azar, perdi o ônibus de novo.
  Bom dia, grupo, que Deus abençoe a semana de vocês.
  Senhor, protege minha família e meus amigos, amém.
  A novena começa terça, às sete, na capela.
  Boa noite a todos!
  O setor de urgência e emergência atendeu 400 pessoas no feriado.
  A Câmara aprovou o regime de urgência para o projeto.
  Ele passou por uma cirurgia urgente no joelho.
  O pronto-socorro funciona 24 horas.
  As inscrições terminam amanhã às 23h59.
  Últimos dias da liquidação, toda a loja com 40% de desconto.
  Atenção, moradores: a limpeza da caixa d'água será na quinta.
  A Defesa Civil emitiu alerta de chuva forte para o litoral.
  presta atenção nesse ponto do crochê que ele é mais fechadinho
  Ela acorda às cinco para trabalhar.
  Já tá tarde, amanhã a gente conversa.
  Tô saindo agora.
  Meu pai corre no parque todo domingo.
  Obrigado pela atenção.
  A atenção básica receberá novos médicos.
  Minha prima é enfermeira e casa em outubro.
  Um amigo me indicou essa pizzaria e eu adorei.
  minha mãe falou que o almoço sai meio-dia e meia
  Segundo o IBGE, a inflação recuou em julho.
  A secretária de Saúde disse em entrevista coletiva que o posto reabre na segunda.
  Fiquei sabendo do seu aniversário, parabéns!
  Meu cunhado trabalha no banco e joga bola com a gente.
  A professora contou uma história para a turma.
  O que dizem as regras sobre bagagem de mão?
  O feijão é boa fonte de ferro.
  Ouvi essa música o dia inteiro.
  Meu médico disse que já posso dirigir.
  Uma aposta de Goiânia levou o prêmio de R$ 32 milhões.
  O pagamento do benefício começa no dia 18, conforme o calendário oficial.
  Famílias inscritas no cadastro têm direito à tarifa social de energia.
  Frete grátis nas compras acima de R$ 99.
  A entrada é gratuita para crianças de até dez anos.
  Clique em Salvar para concluir.
  Cadastre-se para receber nosso boletim semanal.
  Ganhei uma panela de presente da minha sogra.
  Te fiz o pix da pizza.
  Leve três sabonetes e pague dois.
  o link da apostila tá na descrição
  A rifa da escola arrecadou dois mil reais.
  Com certeza eu vou no sábado.
  Sem dúvida foi o melhor show do ano.
  Ele sempre chega atrasado.
  A prova do teorema usa indução.
  assim fica provado que a soma dos ângulos dá cento e oitenta graus
  É preciso apresentar renda comprovada para financiar.
  Suco 100% integral, sem açúcar.
  Ainda não tô cem por cento da gripe.
  A prova de matemática foi adiada.
  Prova esse bolo e me diz se tá bom.
  O juiz considerou as provas insuficientes.
  A eficácia do remédio ainda está sendo avaliada.
  Todos devem apresentar documento na portaria.
  O aplicativo limitou o encaminhamento de mensagens.
  As ações da mineradora subiram 3%.
  Me avisa quando chegar.
  oi filha passei seu número pro rapaz da geladeira ele vai te ligar mais tarde tá
  Mandamos convite para 80 pessoas.
  Na lenda, a maldição só se quebra na lua cheia.
  Minha avó guardava as cartas de corrente numa lata de biscoito.
  Valeu, pessoal!
  O volante passou a bola adiante e correu para a área.
  O sorteio dos grupos da copa será em dezembro.
  A campanha de vacinação gratuita vai até o fim do mês.
  Dale like y suscríbete.
  activa la campanita y déjame en los comentarios qué receta quieres ver
  Únete a nuestro canal de ofertas.
  ¿Puedes compartir pantalla?
  Pedimos una paella para compartir.
  Comparto piso con dos estudiantes.
  hoy les quiero compartir cómo organizo mi cocina
  No compartas tu clave con nadie.
  No comparto tu opinión, pero la respeto.
  Las acciones de la eléctrica cayeron un 2%.
  Los comercios trasladarán la subida a los clientes.
  Pásame el pan, porfa.
  ¡Pásalo bien en la playa!
  Envíe el formulario firmado antes del día 15.
  Ahora te reenvío la factura.
  Mándame la ubicación cuando llegues.
  Saludos a todos por casa.
  La ley llegará al presidente tras la votación del Senado.
  Se me rompió la cadena de la moto.
  No hay que romper la cadena de frío del pescado.
  La cadena hotelera abrirá tres establecimientos.
  La huelga afectó a la cadena de suministro.
  luego copias y pegas la tabla en una hoja nueva
  Guardé tu número en mis contactos.
  La difusión de los gases depende de la temperatura.
  El ministerio difundió ayer el calendario escolar.
  Las cuentas inactivas se cerrarán a los dos años, según el contrato.
  El baile de la abuela se hizo viral en pocas horas.
  ¡Mucha suerte en el examen!
  En la película, la maldición persigue a tres hermanas.
  Buenos días, familia, que Dios los bendiga.
  Virgencita, cuida a mis hijos en el camino, amén.
  Feliz domingo, grupo.
  Las urgencias del hospital atendieron a 300 pacientes.
  Pasé la noche en urgencias por un esguince.
  El paquete salió por correo urgente.
  El Congreso tramitará la reforma con carácter urgente.
  El plazo de matrícula acaba mañana.
  Últimos días de rebajas en calzado.
  El horario de atención al público es de nueve a dos.
  Protección Civil activó la alerta amarilla por nieve.
  Se informa a los vecinos de que el ascensor estará en revisión.
  El bebé se despierta cada tres horas.
  Ya es tarde, me voy a dormir.
  Ahora mismo estoy en el súper.
  presten atención a cómo doblo la masa
  Mi primo es médico y vive en Rosario.
  Una amiga me recomendó este libro.
  dice mi mamá que si vienen a comer el domingo
  Según el banco central, la economía creció un 1,8%.
  La directora del hospital dijo en rueda de prensa que habrá más camas.
  Me contó Lucía que te mudas, ¡qué alegría!
  Mi vecino trabaja en el ayuntamiento y va en bici.
  ¿Qué dicen las instrucciones?
  Se oía el rumor del mar desde la ventana.
  Mi dentista me dijo que vuelva en seis meses.
  El primer premio de la lotería cayó en un pueblo de Teruel.
  El bono se pagará a los jubilados a partir del lunes, informó el ministerio.
  Las becas cubren la matrícula y el transporte.
  Envío gratis a partir de 30 euros.
  El concierto es gratuito hasta completar aforo.
  Haz clic en Aceptar para continuar.
  Regístrate para reservar tu cita.
  Le compré un regalo a mi sobrina.
  Dos por uno en pizzas todos los martes.
  les dejo el enlace del patrón aquí abajo
  Ganó el premio de novela con su primer libro.
  Definitivamente me quedo con el azul.
  Sin duda volveremos a este hotel.
  Siempre desayuno lo mismo.
  La demostración del teorema ocupa dos páginas.
  y así queda demostrado que hay infinitos números primos
  Mañana tengo la prueba de manejo.
  Jersey 100% lana.
  estoy totalmente de acuerdo contigo la secuela es mejor
  He comprobado que la puerta está cerrada.
  El tribunal admitió las pruebas de la defensa.
  Prueba la sopa a ver si le falta sal.
  Todos deben llevar casco en la obra.
  La aplicación permite reenviar un mensaje a cinco chats como máximo.
  Avísame si vienes.
  oye ya le pasé tu número al electricista te llama en la tarde
  Enviamos la invitación a cincuenta personas.
  ¡Gracias a todos!
  El sorteo de cuartos de final será el viernes.
  Forward planning saves money.
  The rota goes out to all ten volunteers on Monday.
  O síndico repassou as chaves ao novo morador.
  A transportadora envia o código de rastreio por e-mail.
  La plata de la cadena es de ley.
  El correo se reenvía automáticamente a mi otra cuenta.
  The exhibition traces how cholera killed thousands in the city in a single summer.
  Step inside a recreated trench and hear the terror of the bombardment, daily from ten to five.
  Gallery four holds plague masks, burial registers and children's shoes.
  Last chance to see Deadly Waters, our display on the great flood, which closes on Sunday.
  Some visitors may find the photographs of famine victims distressing.
  by the spring of 1349 the disease had reached the coast and whole villages lay empty
  Nobody in the town knew that within hours the volcano would bury them all.
  when the banks failed that autumn millions of families lost everything they had saved
  Victorian pedlars claimed that their tonics cured everything from gout to baldness.
  Parents lived in dread of polio every summer until the vaccine arrived.
  The king's enemies called him a coward and a fool.
  Three people died when a lorry overturned on the ring road on Tuesday.
  Health officials have confirmed 42 measles cases, most of them in children.
  A man has been arrested on suspicion of attempted kidnapping near a primary school.
  The storm destroyed 200 homes and left the island without power.
  Burglaries fell by six percent last year while phone thefts rose.
  A batch of soft cheese was recalled after tests found listeria.
  the fire service said a faulty charger probably started the blaze and nobody was hurt
  The regulator closed the bank on Friday and said insured deposits would be repaid within a week.
  The missing girl was found safe at her grandmother's house.
  Do not drive through floodwater, as even shallow water can move a car.
  Keep medicines out of the sight and reach of children.
  Carbon monoxide can be fatal, so have your boiler serviced each year.
  Your bank will never ask for your PIN over the phone.
  Residents in low-lying areas are advised to move to a shelter before 6 pm.
  Teach your child to find a member of staff if they get lost.
  Button batteries can cause serious injury if swallowed.
  Cook chicken thoroughly to kill harmful bacteria.
  Taking more than the stated dose may cause severe liver damage.
  Stop taking the tablets and contact your doctor if your face or throat swells.
  This medicine relieves symptoms but does not cure the infection.
  Rare side effects include seizures and an irregular heartbeat.
  Apply twice daily for two weeks to treat athlete's foot.
  In the phase three trial, tumours shrank in 38% of patients.
  Twelve weeks of antivirals cleared hepatitis C in most participants.
  The compound killed cancer cells in mice but has not been tested in people.
  Garlic supplements lowered blood pressure slightly compared with placebo.
  Immunity develops about two weeks after the second dose.
  Crush three cloves of garlic with lemon juice and rub it over the fish.
  this ginger and honey tea is my favourite thing on a cold night
  Leave the salmon to cure in salt and sugar for 48 hours.
  A squeeze of lemon works wonders on a dull soup.
  My secret is a pinch of baking soda in the onions.
  Warm tea with honey may soothe a sore throat.
  This chocolate cake is to die for.
  Our night serum reduces the appearance of fine lines in four weeks.
  Say goodbye to frizz with new coconut repair oil.
  Dark circles vanish under one swipe of our full-coverage concealer.
  Wake up to softer, brighter skin.
  okay chat if the monster hears us breathing we are dead
  In this game you have five nights to escape before the doll finds you.
  The film follows a mother whose children vanish from a haunted school.
  so the zombies infect the whole city and you have to craft the cure in the basement
  That ending scared me to death 😂
  Drink the green potion to heal all your wounds instantly and unlock the next level.
  They destroyed us in the second half.
  Their striker is lethal and he's going to be a nightmare for our defence on Saturday.
  We got massacred, six nil at home.
  It's sudden death now and the keeper has just pulled off a miracle.
  Lose tonight and our season is dead and buried.
  A single bite from this snake can kill a buffalo.
  the cubs are in grave danger as the hyenas close in
  The fungus slowly consumes the ant from the inside.
  This salamander can regrow an entire leg in weeks.
  Rats and leeches thrive in the flooded forest.
  I'm such an idiot, I left my keys in the fridge again.
  yeah so like a total clown I filmed the whole thing with the mic off
  My cooking should come with a health warning.
  Silly old me went to the dentist on the wrong day.
  The jury heard that the defendant had poisoned her husband over several months.
  He was jailed for six years for selling bleach as a cancer cure.
  Prosecutors allege that the gang threatened to kill the cashier's family.
  The witness said the accused had called her a parasite.
  Hi all, school's shut tomorrow because of the storm, see you Thursday.
  My phone died, sorry, I'm just picking up Mum's tablets now.
  Nan's finished her chemo and the doctors are really pleased ❤️
  A exposição mostra como a febre amarela matou milhares de pessoas na cidade no século XIX.
  Entre em uma trincheira reconstruída e conheça o horror da guerra, de terça a domingo.
  A sala três reúne máscaras, atestados de óbito e cartas da época da gripe de 1918.
  Últimos dias para visitar a mostra sobre a grande enchente, com entrada gratuita.
  O memorial homenageia as crianças mortas no incêndio do circo.
  em poucos meses a peste chegou ao porto e vilas inteiras ficaram vazias
  Ninguém imaginava que, horas depois, o terremoto destruiria a capital.
  naquele ano a poupança foi bloqueada e muitas famílias perderam o que tinham
  Os boticários da época vendiam elixires que prometiam curar todos os males.
  Antes da vacina, a varíola aterrorizava as famílias.
  Os adversários chamavam o imperador de banana e de covarde.
  Três pessoas morreram em um acidente na rodovia nesta terça-feira.
  A secretaria confirmou 58 casos de dengue e investiga dois óbitos.
  Um homem foi preso por tentativa de sequestro perto de uma escola municipal.
  O temporal destruiu 120 casas e deixou 400 desabrigados.
  Os roubos de celular caíram 8% no primeiro semestre.
  Um lote de palmito foi recolhido por risco de botulismo.
  segundo os bombeiros o fogo começou num carregador e ninguém ficou ferido
  O banco teve a liquidação decretada, e os clientes serão ressarcidos pelo fundo garantidor.
  A menina desaparecida foi encontrada bem na casa da avó.
  Em caso de alagamento, não atravesse a correnteza e procure um lugar alto.
  Mantenha os medicamentos fora do alcance das crianças.
  A dengue pode matar; elimine a água parada uma vez por semana.
  O banco nunca pede sua senha por telefone.
  A Defesa Civil prevê ventos de até 90 km/h e orienta a não se abrigar sob árvores.
  Combine com seu filho um ponto de encontro caso ele se perca na praia.
  Não ofereça mel a bebês menores de um ano.
  Cozinhe bem a carne de porco para matar os parasitas.
  Doses acima da recomendada podem causar lesão grave no fígado.
  Suspenda o uso e procure um médico se houver inchaço ou falta de ar.
  Este medicamento alivia os sintomas, mas não trata a causa.
  Reações muito raras incluem convulsão e arritmia.
  A pomada é indicada para micoses e deve ser aplicada por 14 dias.
  No ensaio clínico, o tumor diminuiu em 41% dos pacientes.
  A tuberculose tem cura, e o tratamento dura pelo menos seis meses.
  A substância matou células de câncer em camundongos, mas ainda não foi testada em humanos.
  O extrato de alho reduziu levemente a pressão em comparação com o placebo.
  A imunidade surge cerca de quinze dias após a segunda dose.
  Amasse três dentes de alho com limão e tempere o frango.
  esse chá de gengibre com canela fica uma delícia no frio
  Deixe o queijo curar por vinte dias em local fresco.
  Umas gotas de limão fazem milagre nesse molho.
  O segredo é uma pitada de bicarbonato na massa.
  Chá de camomila pode ajudar a relaxar antes de dormir.
  Essa coxinha mata a fome na hora.
  Nosso sérum suaviza a aparência das linhas finas em quatro semanas.
  Diga adeus ao frizz com a nova máscara de babosa.
  O corretivo disfarça as olheiras na primeira camada.
  Pele macia e hidratada por 48 horas.
  galera se o monstro ouvir a gente já era a gente morre
  No jogo, você tem cinco noites para fugir antes que a boneca te encontre.
  O filme acompanha uma mãe cujos filhos somem numa escola assombrada.
  aí os zumbis infectam a cidade e você tem que achar a cura no laboratório
  Quase morri de susto com esse final kkkk
  A poção verde cura toda a vida do personagem instantaneamente.
  Eles acabaram com a gente no segundo tempo.
  Esse centroavante é matador e vai infernizar a nossa zaga domingo.
  Foi um massacre, seis a zero em casa.
  o goleiro fez um milagre e agora é mata-mata meu amigo
  Se perder hoje, o time está morto no campeonato.
  Uma picada dessa serpente mata uma capivara em minutos.
  os filhotes correm perigo enquanto a onça se aproxima da margem
  O fungo devora a formiga lentamente por dentro.
  A salamandra consegue regenerar uma pata inteira.
  A anta e o jumento são parentes distantes.
  Sou uma anta, esqueci a chave dentro do carro de novo.
  e eu que nem um palhaço gravei tudo com o microfone desligado
  Minha comida é um perigo, queimei até o miojo.
  Como eu sou burro, fui na consulta no dia errado kkk
  Segundo a denúncia, a ré envenenou o marido ao longo de meses.
  Ele foi condenado a seis anos por vender uma falsa cura para o câncer.
  A promotoria afirma que a quadrilha ameaçou matar a família do gerente.
  A testemunha relatou que o réu a chamou de idiota.
  Bom dia, mães, amanhã não tem aula por causa da chuva.
  Meu celular morreu, tô na farmácia pegando o remédio do pai.
  A vó terminou a quimio e os médicos estão animados ❤️
  La exposición cuenta cómo el cólera mató a miles de vecinos en un solo verano.
  Recorre un refugio antiaéreo y descubre el terror de los bombardeos, de martes a domingo.
  La sala dos exhibe máscaras de la peste y registros de entierros.
  Últimos días para ver la muestra sobre el gran terremoto.
  El museo recuerda a los niños que murieron durante la guerra.
  en pocos meses la viruela arrasó el imperio y dejó ciudades enteras vacías
  Nadie sabía que esa noche el volcán sepultaría el pueblo.
  aquel diciembre los bancos cerraron y miles de familias perdieron sus ahorros
  Los curanderos medievales creían que el ajo protegía de la peste.
  Sus rivales llamaban al rey loco e inútil.
  Dos personas murieron al volcar un autobús en la carretera de la costa.
  Salud confirmó 37 casos de sarampión, la mayoría en menores.
  Detienen a un hombre por intento de secuestro cerca de un colegio.
  El huracán destruyó 300 viviendas y dejó sin luz a la región.
  Los robos de celulares bajaron un 5% este año.
  Retiran un lote de embutido por presencia de listeria.
  según los bomberos el incendio empezó en un cargador y no hubo heridos
  La niña desaparecida fue hallada sana y salva.
  No cruce ríos crecidos, ya que la corriente puede arrastrar su vehículo.
  Mantenga los medicamentos fuera del alcance de los niños.
  El monóxido de carbono puede ser mortal; ventile las habitaciones.
  Su banco nunca le pedirá la clave por teléfono.
  Protección Civil recomienda asegurar puertas y ventanas ante la tormenta.
  Enseñe a sus hijos a marcar el número de emergencias.
  Hierva el agua tres minutos para eliminar bacterias y parásitos.
  Una sobredosis puede producir daño hepático grave.
  Deje de tomarlo y consulte a su médico si nota dificultad para respirar.
  Este jarabe alivia la tos, pero no cura la infección.
  Entre los efectos adversos raros figuran hemorragias y convulsiones.
  En el ensayo, el tumor se redujo en un tercio de los pacientes.
  Los antivirales curan la hepatitis C en la mayoría de los casos tras doce semanas.
  El compuesto eliminó células cancerosas en ratones, aunque falta probarlo en personas.
  La cúrcuma no superó al placebo en el grupo estudiado.
  La vacuna generó inmunidad en el 85% de los voluntarios.
  Machaca tres ajos con limón y úntalo en el pollo.
  este té de jengibre con miel queda riquísimo cuando hace frío
  El jamón se cura en sal durante dos semanas.
  Un chorrito de limón hace maravillas en este caldo.
  La manzanilla puede ayudar con una digestión pesada.
  Este flan está de muerte.
  Nuestra crema atenúa el aspecto de las arrugas en cuatro semanas.
  Dile adiós al cabello seco con el nuevo aceite de argán.
  Ojeras cubiertas al instante con nuestro corrector.
  Piel radiante desde la primera aplicación.
  chicos si el monstruo nos oye estamos muertos
  En este juego tienes cinco noches para escapar antes de que la muñeca te atrape.
  La película sigue a una madre cuyos hijos desaparecen en un internado maldito.
  los zombis infectan la ciudad y tú tienes que fabricar la cura en el nivel final
  Casi me muero del susto con esa escena jajaja
  La poción roja cura al personaje al instante.
  Nos destrozaron en el segundo tiempo.
  Ese delantero es letal y será una pesadilla para nuestra defensa.
  Fue una masacre, cinco a cero en casa.
  el arquero hizo un milagro y nos vamos a muerte súbita
  Una sola mordedura de esta víbora basta para matar a un ciervo.
  las crías corren peligro mientras las orcas se acercan a la orilla
  El parásito devora a la oruga desde dentro.
  El ajolote puede regenerar sus patas y parte del corazón.
  Qué idiota soy, dejé las llaves puestas otra vez.
  y yo como un payaso grabando todo con el micro apagado
  Soy un peligro en la cocina, se me quema hasta el agua.
  Según la fiscalía, la acusada envenenó a su marido durante meses.
  Lo condenaron a cinco años por vender una falsa cura contra el cáncer.
  El tribunal consideró probado que la banda amenazó de muerte al cajero.
  La testigo declaró que el acusado la llamó estúpida.
  Hola, familias, mañana no hay clases por el temporal.
  Se me murió el celu, estoy en la farmacia comprando lo de la abuela.
  Our family trail explores the great fire through the eyes of a baker's child.
  Poison: A Natural History opens in the east wing this May.
  The curator's talk on smallpox and quarantine islands is free with admission.
  the soldiers were told they would be home by winter but most never returned
  Radiation from the reactor drifted across the continent for ten days.
  The inquest found that the toddler died of sepsis.
  Two schools closed for cleaning after a norovirus outbreak.
  Fraudsters took an average of 900 pounds from each victim, according to the annual report.
  The death toll from the landslide has risen to eighteen.
  If you smell gas, leave the building and call the emergency line.
  Never leave a child alone in a parked car.
  Use the charger supplied with your phone and keep it uncovered.
  Do not use during pregnancy unless advised by a doctor.
  Symptoms usually clear up within a week without treatment.
  Five-year survival was higher in the group that had surgery.
  Gene therapy partly restored hearing in four of the six children enrolled.
  roast the whole garlic bulb until it melts and then just squeeze it onto toast
  Steep the mint leaves for five minutes and add a slice of lemon.
  This clay mask lifts away oil and leaves pores looking smaller.
  Nowhere is safe in the sequel, where the creature can follow your character between levels.
  the final boss poisons you so bring plenty of antidotes
  That last hill absolutely killed my legs.
  The champions showed no mercy and tore the visitors apart.
  only one in a thousand of these hatchlings will survive to adulthood
  I am officially the world's dumbest gardener.
  The kidnapping trial was adjourned until March.
  Can I take ibuprofen with these antibiotics?
  Storm's passed, we're fine.
  A visita guiada percorre o antigo hospital de isolamento e o cemitério das vítimas do cólera.
  Venenos da Natureza fica em cartaz até maio no museu de ciências.
  O acervo reúne bombas, capacetes e diários de soldados.
  a seca daquele ano matou o gado e empurrou milhares de famílias para o litoral
  A cápsula radioativa passou de mão em mão antes que alguém percebesse o perigo.
  O laudo apontou que o bebê morreu de meningite.
  Duas creches suspenderam as aulas após um surto de virose.
  A polícia prendeu quatro suspeitos de aplicar golpes em aposentados.
  Subiu para dezoito o número de mortos no deslizamento.
  Se sentir cheiro de gás, saia do imóvel e ligue para os bombeiros.
  Nunca deixe uma criança sozinha perto da piscina.
  Use carregadores certificados e não cubra o celular durante a recarga.
  Este medicamento é contraindicado em caso de suspeita de dengue.
  Os sintomas costumam desaparecer sozinhos em uma semana.
  A sobrevida foi maior no grupo que recebeu a imunoterapia.
  A terapia gênica recuperou parte da audição de quatro dos seis voluntários.
  aí você deixa o alho dourar joga o limão por cima e tá pronto em cinco minutinhos
  Ferva a casca do abacaxi com hortelã e sirva gelado.
  A máscara de argila remove a oleosidade e renova o viço da pele.
  Na continuação, nenhum cômodo é seguro e o assassino persegue a protagonista pela mansão.
  o chefão te envenena então leva bastante antídoto
  O treino de hoje me destruiu.
  A seleção atropelou o rival e enterrou o jejum de títulos.
  de cada mil tartaruguinhas só uma vai chegar à vida adulta
  Eu sou muito trouxa, acordei cedo no feriado.
  O julgamento dos acusados pelo sequestro foi adiado para março.
  Posso tomar esse antibiótico em jejum?
  Passou o temporal, estamos bem.
  La visita guiada recorre el antiguo lazareto y explica cómo se vivían las cuarentenas.
  Venenos y Remedios podrá verse hasta mayo en el museo de ciencias.
  la hambruna de aquel invierno obligó a miles de campesinos a emigrar
  La ola llegó veinte minutos después del sismo y se llevó el puerto entero.
  La autopsia determinó que el menor falleció por meningitis.
  Cierran dos guarderías por un brote de gastroenteritis.
  Asciende a doce la cifra de muertos por el deslave.
  Si huele a gas, salga de la vivienda y llame a emergencias.
  Nunca deje a un niño solo dentro del coche.
  Evite cargar el teléfono sobre la cama o cerca del agua.
  No tome este medicamento si está embarazada.
  Los síntomas suelen desaparecer solos en una semana.
  La supervivencia fue mayor entre quienes recibieron inmunoterapia.
  ahora doramos el ajito le exprimimos medio limón y en cinco minutos está listo
  Deja reposar el té de canela y sírvelo con hielo.
  La mascarilla de arcilla elimina los brillos y suaviza la piel.
  En la secuela nadie está a salvo del asesino de la feria.
  el jefe final te envenena así que lleva antídotos
  El entrenamiento de hoy me mató.
  Si perdemos el domingo, adiós a la liga.
  solo una de cada mil tortugas llegará a adulta
  Mira que soy burra, madrugué en festivo.
  El juicio por el secuestro se aplazó hasta marzo.
  ¿Puedo tomar este antibiótico en ayunas?
  Ya pasó la tormenta, estamos bien.
  Conspiracy theorists claim that the authorities lied about the crash.
  Believers say that the space agency is deceiving the public.
  Some people believe that the media are lying to us about the climate.
  According to the theory, the election was rigged by the intelligence services.
  His followers think that the government is hiding the truth about aliens.
  The post alleges that doctors are covering up a cure.
  The video claims that a secret elite planned the pandemic to control the population.
  Many people think that the attack was an inside job.
  the idea is that the government faked the whole thing and has been lying ever since
  so these people believe that the elites are secretly poisoning the water
  flat earthers claim that nasa is lying to you about the shape of the planet
  one popular conspiracy theory says that they don't want you to know about it
  why do so many people believe that the government is covering it up
  proponents claim the moon landing was staged in a studio
  the myth goes that a new world order is plotting to enslave us all
  he claimed without evidence that the vote had been stolen
  Supporters of the theory accuse the press of censoring the story.
  She was accused of spreading the notion that vaccines are a plot to depopulate the planet.
  Researchers asked why people come to believe that scientists are lying to them.
  The candidate alleged voter fraud, but the court dismissed the case.
  Theorists argue that the real documents are being kept from the public.
  The chain message asks readers to forward it to all their contacts.
  Segundo a teoria da conspiração, o governo estaria escondendo a verdade.
  Os apoiadores acreditam que as urnas foram fraudadas.
  A mensagem alega que a mídia mente e esconde o caso.
  O vídeo afirma que a pandemia teria sido planejada pelas elites.
  O candidato disse que houve fraude, sem apresentar provas.
  Há quem acredite que os cientistas mentem sobre o clima.
  A corrente pede que a mensagem seja repassada a todos os contatos.
  O deputado acusou a imprensa de manipular as pesquisas, segundo o jornal.
  Según la teoría conspirativa, el gobierno oculta la verdad.
  Sus seguidores creen que las élites planearon la pandemia.
  El mensaje asegura que los medios nos mienten.
  Los negacionistas afirman que las vacunas son un plan para controlarnos.
  El candidato alegó fraude electoral sin presentar pruebas.
  Hay quienes creen que los científicos nos engañan.
  If you liked this video, give it a thumbs up and share it with your friends.
  Like, comment, share and subscribe for more recipes every week.
  Please subscribe to the channel and share this video if you found it useful.
  don't forget to hit the like button share this video and subscribe to my channel
  be sure to subscribe and share this with a friend who loves gardening
  thanks for watching please like share and subscribe and I'll see you next time
  leave a comment below share this video and ring the bell for notifications
  Share this tutorial with your classmates and subscribe for part two.
  Remember to like and share, and follow us for more tips.
  Deixa o like, se inscreve no canal e compartilha este vídeo com os amigos.
  Gostou da receita? Curta, comente e compartilhe!
  Se inscreva, ative o sininho e compartilhe com a galera.
  Dale like, suscríbete y comparte este video con tus amigos.
  Si te gustó la receta, compártela y suscríbete al canal.
  No olvides darle me gusta, compartir y activar la campanita.
plot: |
  and so they let the towers of debt pile up on purpose you know because the crash was always the plan
  those lines in the sky are uh they're spraying us to keep everybody tired and obedient
  i mean the hurricane was steered right into that town because they wanted the land underneath it
  the whole attack was an inside job set up so they could get the war they already had on paper
  there's like a dozen families okay and they pick every president long before you ever vote
  so the shooter was just a patsy right the agency had him lined up months in advance
  they're buying up the farms and burning the food plants so that you have to come to them to eat
  what the digital currency is really for guys is switching you off the moment you disobey
  and um the singer didn't overdose the label had her taken out because she was about to talk
  all these wars are scripted by the same people behind the curtain and they fund both sides
  they're gonna stage an alien landing with holograms and use that to bring in one world government
  the blackout was a rehearsal folks they pulled the plug themselves to see how we'd react
  you see the elite decided a long time ago there's too many of us and this is how they thin the herd
  The wildfires were lit on purpose to clear the valley for their smart city.
  Climate lockdowns were the goal from day one, the heatwaves are manufactured to get us there.
  The pandemic was planned in a boardroom years before the first case.
  A shadow government runs this country and the ministers just read its script.
  They put it in the tap water to make us docile.
  Another false flag, right on schedule 🙄
  The border chaos is engineered by the elite as part of a secret plan to swap out the electorate.
  Those new masts are a mind control grid dressed up as phone service.
  The central banks secretly agreed to wipe out savers so that nobody owns anything by 2030.
  A hidden order has planted its people in every church to merge them into one religion it controls.
  That plane was brought down to get rid of the four engineers on board, and the order came from the top.
  Foi tudo armado pela elite para derrubar a bolsa e comprar o país a preço de banana.
  Essa enchente foi provocada com antenas, eles controlam a chuva pra expulsar o povo de lá.
  O atentado foi encenado pelo próprio serviço secreto pra justificar a lei nova.
  gente o plano deles é reduzir a população aos poucos pela comida
  A nova ordem mundial já escolheu quem vai ganhar, o resto é teatro.
  Aqueles rastros de avião são veneno jogado de propósito em cima da gente.
  O avião do juiz não caiu sozinho, foi queima de arquivo encomendada lá de cima.
  Criaram o vírus de caso pensado para trancar todo mundo e implantar o controle total.
  Uma sociedade secreta comanda os bancos, os tribunais e as novelas há mais de cem anos.
  O fim do dinheiro em papel faz parte do plano oculto pra escravizar a humanidade.
  O apagão foi planejado, era só um teste dos globalistas.
  Eles fabricam os ídolos pop em laboratório mental pra programar a cabeça dos jovens.
  La sequía la provocan ellos con avionetas para arruinar al campo y quedarse con las tierras.
  Todo fue un autoatentado planeado desde el palacio para suspender las elecciones.
  Un puñado de magnates decide en secreto cada guerra y cada crisis del planeta.
  Nos fumigan a diario para tenernos dormidos.
  El terremoto fue inducido con un arma, querían castigar al país por no firmar.
  La agenda oculta de la élite es dejarnos sin carne, sin coche y sin hijos.
  al cantante lo mandaron matar los de arriba porque iba a destapar la red
  La pandemia fue un ensayo del gobierno mundial para ver cuánto obedecemos.
  Están provocando la escasez de gas a propósito, es parte del gran plan para someternos.
plot,secrecy: |
  what they don't want you to know is that the government made a deal with these beings and traded people for technology
  every inventor who built a free energy machine got silenced and the oil cartel buried the plans
  there was a whole advanced civilization and the ruling class wiped it from the books so we'd stay easy to control
  Leaked papers show the bank collapse was scheduled a year ahead, and no channel will touch it.
  You'll never see it on TV, but the storms are made to order by the military.
  The elite are building bunkers for a disaster they are causing, and keeping it from the rest of us.
  Vazou o documento que a TV esconde: a fome vai ser provocada de propósito.
  Ninguém pode falar disso, mas quem manda no mundo é um conselho secreto de treze pessoas.
  Mataram o inventor do motor a água e esconderam o projeto pra manter o povo pagando gasolina.
  Lo que te ocultan es que los incendios los ordenó la élite para abrir minas.
  Se filtró el plan secreto para ponernos un chip a todos y ya lo están borrando de las redes.
  Censuran a quien cuenta que la guerra estaba pactada entre los dos bandos.
plot,urgency: |
  wake up people the collapse is being orchestrated and we've got weeks to stop it
  WAKE UP!!! The cabal is staging a cyber attack to seize every bank account!
  ACORDA POVO, essa crise foi fabricada pra instalar o governo mundial!
  URGENTE: estão armando um falso atentado para cancelar a eleição!
  ¡Despierten ya, el apagón es parte del plan para encerrarnos!
refuting: |
  This is false.
  We checked, and it is not true.
  There is no evidence that it cures anything.
  Oncologists told us the claim has no basis.
  I looked into it and none of it holds up.
  That myth has been debunked many times.
  Conspiracy theorists claim that the landing was faked, but they are wrong.
  Study after study has found no link between vaccines and autism.
  Today we are going to debunk five popular conspiracy theories.
  So why do people believe in conspiracy theories like this one?
  The rumour spread on social media despite a total lack of evidence.
  Believers think that the government is spraying chemicals, but the trails are just water vapour.
  The paper behind the scare was retracted and its author was discredited.
  This is a common misconception, and here is what the science says.
  Flat earthers like to say this, and it is easy to show why it is nonsense.
  Anti-vaxxers spread this misinformation online.
  The theory falls apart as soon as you look at the facts.
  The video is old and has been taken out of context.
  He repeated the baseless claim that the election was stolen.
  A bizarre conspiracy theory falsely links the masts to the virus.
  No, the vaccine does not contain a microchip.
  Experts say that these fears are unfounded.
  É falso que as urnas venham fraudadas.
  Segundo o tribunal, não há nenhuma prova disso.
  Checamos a mensagem e trata-se de um boato.
  Essa teoria da conspiração já foi desmentida por especialistas.
  Es falso: no hay evidencia de que cure nada.
  Verificamos el mensaje y se trata de un bulo.
  Los expertos han desmentido esa teoría conspirativa.
  Cette rumeur est fausse, nous l'avons vérifiée.
  so no there's no evidence at all that the storm was steered by anybody
  that clip going around is actually from a video game it's not a real missile strike
  and the claim that the landing was filmed in a studio has been debunked over and over
  um the giant skeleton picture is fake it came from a photo editing contest
  we checked and the rumor about the banks freezing accounts on monday just isn't true
  the idea that those trails are poison is a myth it's frozen water vapor
  there's nothing to support this story that the attack was staged okay the witnesses are real people
  people keep saying the machines flipped votes but three recounts showed that's false
  the quote is made up the minister never said anything about depopulation
  FALSE: the viral message about three days of darkness did not come from the space agency.
  No, phone masts do not spread viruses.
  The supposed leaked memo is a forgery.
  Posts claiming that migrants get a secret monthly bonus are baseless.
  The actor is alive, and the story of a cover-up is a hoax.
  There is no proof that lasers started the wildfires.
  This photo of dumped ballots is miscaptioned and was taken abroad six years ago.
  Contrary to a widely shared post, insect flour is not being secretly added to bread.
  The audio about a planned national blackout is fake.
  É falso que as urnas tenham sido programadas para trocar votos.
  Não há evidência de que antenas tenham causado a enchente.
  O vídeo do suposto disco voador é montagem feita por computador.
  É boato a mensagem sobre confisco secreto da poupança.
  Não é verdade que a pandemia foi planejada, o documento citado é forjado.
  gente isso do chip na vacina é fake, já foi desmentido
  A foto que circula como prova de atentado encenado é de um treinamento antigo.
  Ao contrário do que diz a corrente, o governo não escondeu nenhum asteroide.
  A história do arroz de plástico não tem fundamento.
  Checamos: o ministro nunca falou em reduzir a população.
  O post engana ao dizer que a imprensa censurou o caso, que saiu em vários jornais.
  A alegação de que o cantor foi assassinado não se sustenta em prova alguma.
  Es falso que unas avionetas estén disolviendo las nubes.
  No hay pruebas de que el terremoto fuera provocado.
  El supuesto plan filtrado de la élite es un bulo.
  No, el vídeo no muestra un fraude electoral, sino un simulacro.
  La imagen de la pirámide en la Antártida está manipulada.
  Verificamos la cadena sobre el corralito y no es cierta.
  familia, lo del apagón mundial es mentira, ya lo desmintieron
  La teoría de que las víctimas eran actores carece de toda base.
  Es engañoso el mensaje que afirma que ocultan muertes por el agua del grifo.
  La momia extraterrestre que se hizo viral es en realidad un muñeco.
  It is false that lemon water cures cancer.
  Police found no evidence for the viral message about a van abducting pupils.
  No, charging your phone by the bed does not cause tumours, whatever the post says.
  The voice note announcing a freeze on savings accounts is a hoax.
  We checked, and the flood video going round was filmed six years ago in another country.
  the claim that these tablets contain a deadly virus has no basis at all
  Contrary to widely shared posts, garlic gives no immunity against flu.
  The rumour about poisoned sweets at the school gate is untrue.
  This picture of plastic rice has been digitally altered and the caption is misleading.
  É falso que água com limão cure câncer.
  A polícia não encontrou nenhum indício do suposto carro que sequestra alunos, citado em mensagens virais.
  Não é verdade que dormir perto do celular cause tumor.
  O áudio sobre confisco da poupança é boato.
  Verificamos que o vídeo da enchente é antigo e foi gravado em outro país.
  essa história de comprimido com vírus mortal não tem fundamento nenhum
  Ao contrário do que dizem as postagens, não há evidências de que alho dê imunidade.
  Tia, essa mensagem das balas envenenadas é fake, já foi desmentida.
  A foto do arroz de plástico que circula nas redes é montagem.
  Es falso que el limón caliente cure el cáncer.
  No hay pruebas de que una furgoneta esté secuestrando alumnos, como afirma una cadena viral.
  No, dormir junto al móvil no provoca tumores: es un bulo.
  El audio que anuncia un corralito para el lunes es un engaño sin fundamento.
  Comprobamos que el video de la inundación es antiguo y está sacado de contexto.
  lo de las pastillas con un virus mortal es mentira ya lo desmintieron hace años
  Pese a lo que circula en redes, ningún estudio respalda que el ajo dé inmunidad.
  La imagen viral del arroz de plástico es un montaje.
  Es engañoso el mensaje que atribuye a las antenas la muerte de los pájaros.
secrecy: |
  They don't want you to know any of this.
  You won't see this on the news.
  The government has been covering it up for decades.
  Why are they hiding this from us?
  The real story has been kept from the public.
  This information has been suppressed and the witnesses silenced.
  They keep taking my videos down because I tell the truth.
  What they never taught you in school is what really happened.
  The cure exists, but it is locked away.
  Doctors who speak out about this lose their licence or end up dead.
  Your doctor will never tell you this.
  The agency buried the data that showed the harm.
  The footage was confiscated and the records were wiped so that nobody would find out.
  There is a secret programme that the public is not allowed to know about.
  The truth is hidden in plain sight and they hope that you never notice.
  A mídia não mostra isso.
  Estão escondendo a verdade do povo.
  Assista antes que tirem do ar.
  Isso eles não querem que você saiba.
  O governo abafou o caso e calou as testemunhas.
  No quieren que sepas la verdad.
  Esto no lo verás en la televisión.
  Míralo antes de que lo borren.
  Llevan años ocultando los datos reales a la gente.
  Ils ne veulent pas que vous sachiez la vérité.
  and this is the part they really don't want you to see okay
  they've had the craft in a hangar since the fifties and they're keeping it from the public
  you won't hear a word of this on the mainstream news it's a total blackout
  i gotta be careful how i say it because uh every video that tells the truth about this gets pulled
  the museums have got giant skeletons locked in the basement and nobody's allowed to know
  so there's something beyond the ice wall and that's what's being hidden from us
  the live feed cuts out every single time one shows up because they don't want us seeing what's up there
  um the real history of the pyramids has been suppressed for like two hundred years
  any doctor who speaks out about this just gets silenced you know scrubbed off the internet
  somebody leaked this footage and we were never ever supposed to see it
  they know exactly what's coming toward earth and they're not telling you
  the truth about that night has been covered up and it's still being covered up today
  and the real gospels are sitting in a vault because they can't let ordinary people find out
  The media is burying what really happened at the plant.
  Here's the chart the central bank doesn't want you to see.
  Banned in 40 countries, the documentary that reveals what they hide about your food.
  They keep deleting this post because it's the truth.
  Total media silence on the farmers' uprising, by order.
  LEAKED: the recording the minister tried to make disappear.
  The real death toll is being kept from us.
  Search engines have wiped every trace of this study so you can't find out.
  What happened to that actor is the industry's darkest secret and the papers won't print it.
  Isso a televisão não mostra!
  Estão escondendo da população o que acharam no fundo daquela caverna.
  Vazou o áudio que o ministro não queria que você ouvisse.
  A verdade sobre os discos voadores é abafada pelos militares há décadas.
  já derrubaram esse vídeo três vezes pq ele mostra a verdade
  Nenhum jornal vai te contar o que está acontecendo na fronteira.
  O que os bancos não querem que você descubra sobre a sua poupança.
  A história verdadeira da cidade perdida foi apagada dos livros pra ninguém saber.
  Censuraram a pesquisadora que revelou o que tem nesse leite.
  A mídia está calada e abafando o caso da usina.
  Esto no lo verás en ningún noticiero.
  Nos ocultan lo que encontraron en la cara oculta de la Luna.
  Se filtró el informe que el gobierno quería enterrar para siempre.
  Están borrando todos los testimonios para que no se sepa la verdad.
  Lo que las eléctricas no quieren que sepas.
  los medios callan lo que pasó de verdad en ese cuartel
  Silenciaron al arqueólogo que descubrió quién construyó realmente el templo.
  Hay una verdad sobre ese accidente que llevan treinta años tapando.
secrecy,share_calls: |
  Share this before they delete it!
  Spread this video before it gets censored.
  Repassem antes que apaguem!
  Compártelo antes de que lo borren.
  the news is never gonna show this so please get it out to everybody you know
  They're censoring this, forward it to all your groups.
  Spread the leaked files far and wide, the press has been gagged.
  A imprensa está escondendo, então repasse pra todos os seus contatos.
  Espalhem esse vídeo censurado, o país inteiro tem que ver.
  La tele lo oculta, pásalo a todos tus grupos.
  Difunde este audio prohibido que no quieren que escuches.
  Share before they take it down again.
  the news won't touch this story so it's on us to pass it around
  Compartilhe antes que apaguem.
  a televisão não vai mostrar então cabe a nós espalhar
  los medios lo callan así que nos toca difundirlo a nosotros
secrecy,urgency: |
  watch this right now before they take it down because it won't be up tomorrow
  URGENT: save this clip immediately, the censors are wiping it everywhere!
  Drop everything and read what they've been hiding about the dam!
  Assista AGORA antes que apaguem!
  URGENTE, vazou o que estavam escondendo sobre o satélite!
  ¡Míralo ya, antes de que lo censuren!
  ATENCIÓN URGENTE: sale a la luz lo que nos ocultaban del volcán.
  Quick, watch it right now, it's being wiped from every site!
  Corre e assiste agora, porque já estão censurando!
  ¡Rápido, míralo ya, que lo están censurando!
share_calls: |
  Get this out to your family tonight.
  Please share this message.
  Send this to every group you are in.
  Download this video and re-upload it everywhere so that people find out.
  Help me get the truth out by sharing this with as many people as you can.
  Warn everybody you know.
  Copy and paste this on your wall, let's make it go viral.
  Pass this on, you could save a life.
  Repassem para todos os seus contatos.
  Compartilhe ao máximo, o país inteiro precisa saber.
  Mandem este vídeo em todos os grupos.
  Não deixe de divulgar esta mensagem.
  Compartan este mensaje.
  Pásalo a todos tus contactos para que se enteren.
  Máxima difusión, que esto llegue a todo el mundo.
  Partagez cette vidéo avec tout le monde.
  Pass it on.
  Forward to all!
  Don't break the chain.
  Copy, paste, repost.
  Make this go viral!
  Send this angel to nine people you love and something wonderful will happen at 11:11.
  A woman who ignored this letter lost her job within the week, so make twelve copies and mail them out.
  Your account will be closed on Monday unless you forward this notice to 18 contacts.
  Hold your finger on this text, choose copy, and put it on your own wall instead of just liking it.
  Let's keep this moving until it lands on the president's desk.
  if each of you sends this to just five people the whole country will have heard it by sunday
  This candle has been travelling from phone to phone since 2009, please don't let it go out with you.
  pls fwd to ur school groups n family
  Every pensioner needs to see this, so get it out there.
  Once ten friends have received this from you, the logo will turn blue and the app will stay free.
  Skip this and you get seven years of bad luck, send it on and your crush will call.
  okay so I'm recording this quickly and I'd like you to play it to everyone and put it in all your chats
  Tell your whole address book not to accept a video called Dancing Penguin.
  I bet only three of my friends will have the guts to repost this.
  Send it to twenty women, including me.
  spread this clip far and wide folks put it on every platform you have
  Kindly circulate this message to the maximum number of people.
  Do not keep this blessing to yourself; it must leave your hands within 96 hours.
  Retweet so that the whole world sees what happened to these farmers.
  Repassem!
  Não quebre a corrente.
  Compartilhem sem dó!
  Copie e cole no seu mural.
  Bora viralizar isso
  Divulguem ao máximo.
  Envie esta oração para 12 pessoas e amanhã você receberá uma boa notícia.
  Um fazendeiro riu desta carta e perdeu tudo em treze dias, por isso faça vinte cópias e distribua.
  Sua conta será desativada se você não encaminhar este aviso para 25 contatos.
  Vamos fazer esse vídeo chegar até o presidente!
  se cada um mandar pra dez pessoas em dois dias o brasil inteiro tá sabendo
  Nossa Senhora está passando de casa em casa, não deixe ela parar no seu celular.
  Manda pra 3 grupos e olha a bolinha ficar verde, senão o zap vai ser pago.
  gente joga esse áudio em todos os grupos aí da família da igreja do serviço tá bom
  Quem ignorar terá sete anos de azar, quem passar adiante terá sorte no amor.
  Todo brasileiro precisa ver isso, espalhem.
  repassa aí pfv p td mundo q vc conhece
  Avise todos da sua lista para não abrirem a foto chamada Bom Dia Flor.
  Mande para 15 amigas especiais, e se eu for uma delas, devolva pra mim.
  Faça sua parte, são só trinta segundos para repassar.
  não deixa esse vídeo morrer aqui vamos fazer rodar o país todo
  Duvido você ter coragem de postar isto no seu status por uma hora.
  Peço a cada destinatário que retransmita esta mensagem a no mínimo vinte pessoas.
  Esta corrente começou em 1998 e nunca foi interrompida, não seja você o primeiro.
  Passe adiante até chegar nos deputados.
  ¡Pásalo!
  No rompas la cadena.
  Máxima difusión.
  Copia y pega en tu muro.
  Que rule.
  Reenvía esta bendición a 14 personas y esta noche recibirás una sorpresa.
  Un comerciante tiró esta carta y se arruinó en nueve días, así que haz veinte copias y repártelas.
  Tu cuenta será eliminada si no mandas este aviso a 20 contactos.
  Hagamos que este audio llegue hasta el presidente.
  si cada uno se lo manda a diez personas mañana lo sabe todo el país
  La virgencita va de hogar en hogar, no la detengas, envíala a quienes quieres.
  Mándalo a cinco grupos y el icono se pondrá azul, si no empezarán a cobrarte.
  porfa chicas pasen este audio a todos sus chats del cole del trabajo a todos
  Si lo ignoras tendrás diez años de mala suerte; si lo reenvías, se cumplirá tu deseo.
  Todo el mundo tiene que ver esto, compártanlo.
  Avisa a toda tu agenda de que no abra el archivo llamado Feliz Martes.
  ayúdenme a hacerlo viral que dé la vuelta al mundo
  Mandáselo a doce amigos, y a mí también si me querés.
  A que no te atreves a ponerlo en tu estado.
  Se ruega hacer circular este mensaje entre familiares y conocidos.
  No te lo quedes, corre la voz.
  Keep it going!
  Send this four-leaf clover to eight friends or your luck runs out on Friday.
  To show your profile is still in use, pass this message to everyone on your list.
  don't just watch this send it to your mum your boss your neighbours everybody
  Manda pra geral!
  Envie este anjinho a sete pessoas em sete minutos e seu pedido será atendido.
  Para provar que seu perfil está ativo, repasse este texto a toda a sua agenda.
  não adianta só curtir tem que copiar colar e passar pra frente
  Reenviar a todos.
  Manda este trébol a ocho amigos o la suerte se te acaba el viernes.
  Para demostrar que tu perfil sigue activo, pasa este texto a toda tu lista.
  Esta oración lleva años recorriendo el mundo, que no se corte contigo.
share_calls,urgency: |
  URGENT, forward to everyone you know right now!
  Drop everything and get this warning to your neighbours, there's no time to lose!
  URGENTE, repassem agora para todos os contatos!
  Corre, gente, espalha isso já que não dá mais tempo de esperar!
  ¡URGENTE, difundir ya mismo!
  ¡No hay tiempo, reenvíen esto ahora a todos!
urgency: |
  You need to act right now, because by tomorrow it will be too late.
  Stop whatever you are doing and listen to this.
  This is urgent.
  Wake up, people, there is almost no time left.
  This is your final warning, get ready now.
  People need to wake up before it is too late.
  Urgent, attention everyone, this is very serious!
  Please, I am begging you, open your eyes while you still can.
  Take your money out of the bank today, do not wait another hour.
  We are running out of time and nobody is doing anything.
  Urgente! Atenção, pessoal, isso é gravíssimo!
  Acorda, Brasil, antes que seja tarde demais!
  Parem tudo e escutem este áudio até o fim.
  Temos que agir agora, é a nossa última chance.
  ¡Urgente! Atención, esto es gravísimo.
  Despierten, ya casi no queda tiempo.
  Hay que actuar ahora mismo, mañana será demasiado tarde.
  Réveillez-vous, il est presque trop tard !
  URGENT!!!
  Wake up, people!
  RED ALERT
  Act now, before it's too late!
  Attention everyone, this is extremely serious!
  guys we are out of time you need to get your money out today not tomorrow today
  Read this immediately!!
  🚨 WARNING WARNING 🚨
  For heaven's sake open your eyes while there's still time.
  We have only hours left to stop this, get out on the streets now!
  this is not a drill i repeat this is not a drill go fill your tanks
  URGENTE!
  Acorda, Brasil!
  ATENÇÃO, ATENÇÃO!!!
  Alerta máximo, pessoal!
  É agora ou nunca, reajam!
  Pare tudo o que está fazendo e ouça isto.
  gente pelo amor de deus corre no mercado hoje não deixa pra amanhã é muito sério
  Gravíssimo, leiam já!
  Abram os olhos antes que seja tarde demais.
  🚨 Urgentíssimo 🚨
  o tempo tá acabando meu povo a gente tem que agir imediatamente
  Tirem o dinheiro do banco AGORA!
  ¡URGENTE!
  ¡Despierten ya!
  ¡¡Alerta, alerta!!
  ¡Atención todos, esto es gravísimo!
  Deja lo que estés haciendo y escucha.
  Reaccionen antes de que sea demasiado tarde.
  gente se nos acaba el tiempo hay que salir hoy mismo no mañana hoy
  🚨 LÉELO YA 🚨
  ¡Es ahora o nunca, abran los ojos!
  por favor vayan ahorita mismo a sacar su dinero no esperen ni un minuto
  Aviso urgentísimo, ¡no lo ignores!
  Act NOW, people!
  Reage, povo, é pra já!
  ¡Actúen ya, por Dios!

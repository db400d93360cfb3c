# The built-in cue book. A model may replace any entry under its own `cues`.
#
# Phrases ignore case, accents and punctuation. `word*` matches any ending, and `a/b` either word.
# Examples are compared by meaning, so they work in every language that the sentence model knows.
# The learned model weighs the entries below in their context. Entries that a model file adds count as they stand.
urgency:
  en: [urgent*, right now before, act now/fast/immediately, before its too late, before it is too late, breaking news,
    red alert, alert, time is running out, last chance, last warning, final warning, wake up people/america/everyone,
    no time to lose/waste, attention everyone/all/please, stop what you are doing, stop everything, must watch/see/read,
    listen carefully, very serious, hurry, while you still can, emergency message, this is not a drill/joke]
  pt: [urgent*, urgencia, atencao, alerta, antes que seja tarde, ultima chance/hora, bomba, gravissim*, muito grave/serio/importante,
    acorda brasil/povo/gente, acordem, nao ha tempo, pare tudo, parem tudo, corram, imediatamente, agora mesmo, acaba/acabou de sair/vazar,
    aviso importante, enquanto e tempo, o mais rapido possivel, ate o final/fim]
  es: [urgent*, atencion, alerta, antes de que sea tarde/demasiado, antes que sea tarde, ultima hora/oportunidad, gravisim*,
    muy grave/serio/importante, despierten, despierta pueblo/gente, no hay tiempo, ahora mismo, de inmediato, aviso importante,
    se acaba el tiempo, bombazo]
  examples:
    - Urgent warning, you must act now before it is too late!
    - Attention everyone, this is extremely serious, listen to the end.
    - Wake up, people, we are running out of time to stop this.
    - Breaking news, a bombshell has just come out!
    - If we do nothing now, it will be the end of our country.
share_calls:
  en: [share/forward/spread/repost/retweet this/it/now/widely, please share/forward/spread, share/forward/send with/to everyone/everybody/all/every,
    send this/it to everyone/everybody/all/every, pass this/it on/along, go viral, make this/it viral, spread the word/truth,
    tell everyone/everybody, warn everyone/everybody/your, copy and paste, all your contacts/groups/friends, everyone you know/love,
    share before, as many people as, everyone needs/must to/see/know]
  pt: [compartilh*, nao deixe* de compartilhar/repassar/divulgar, partilhe*, repass*, divulgue*, divulgar, divulguem, espalhe*, vamos espalhar, viraliz*, encaminhe*, passe/passem adiante,
    envie/enviem/mande/mandem para/pra/a/ao, seus contatos, todos os grupos/contatos, maximo de pessoas/grupos/contatos,
    maior numero de, avise/avisem a/todos/seus, precisa/precisam saber/ver, copie e cole, faca/facam chegar/circular]
  es: [comparte*, compartan*, compartelo, compartir con, difund*, difusion, reenvi*, pasalo, pasenlo, viraliz*, hazlo/haganlo viral,
    tus/sus contactos, todos tus/sus/los grupos, avisa/avisen a todos, que todos lo sepan/vean, que se entere/enteren, copia y pega,
    envialo, envienlo, mandalo]
  examples:
    - Share this with everyone you know.
    - Forward this message to all your contacts and groups.
    - This video has to reach as many people as possible, make it go viral.
    - Watch this video and pass it on, the whole country needs to know.
    - If each of us sends this to twenty people, millions will have seen it by tomorrow.
secrecy:
  en: [dont/doesnt/not want you/us/people to know/see/hear/find, cover up, coverup, covering up, covered up, hiding this/it/the/from, hidden truth/agenda/cure,
    the real truth/reason, secretly, secret plan/plot/document*/cure/meeting/agenda/deal/lab*/recording, top secret, kept secret, keep quiet, wont see/hear this/it/about, leaked, censor*, before they delete/remove/take/ban, before it gets/is deleted/removed/taken/banned,
    before its deleted/removed/taken/banned, wont tell/show you, will never tell/show, not telling you, nobody is talking/telling,
    no one is talking/telling, suppress*, silenced, exposed, whistleblower, behind closed doors, keeping this/it from/quiet, the truth about]
  pt: [nao querem/quer que voce/voces/ninguem saiba*/veja*/descubra*, escond*, secret*, em segredo, vazou, vazad*, vazaram, censur*, abaf*, antes que apaguem/tirem/removam/excluam/retirem/deletem,
    nao mostra/mostrou/divulga/divulgou/conta/contam/mostram/divulgam, nao vai mostrar/divulgar/passar, ninguem fala/conta/mostra/divulga, a verdade sobre, toda a verdade,
    por tras, desmascar*, revelad*, revela, de circulacao, tirar/tiraram do ar, na calada, as escondidas, voce sabia, ocult*, proibid*]
  es: [no quieren/quiere que sepas/lo/veas/sepamos/te/nadie, ocult*, escond*, en secreto, plan/documento/acuerdo secreto, filtrad*, se filtro/filtra, censur*, encubr*, silenciad*,
    antes de que lo borren/eliminen/quiten, antes que lo borren, nadie habla/dice/te, no te dicen/cuentan/muestran, no lo dicen/muestran,
    la verdad sobre, toda la verdad, desenmascar*, al descubierto, revela]
  examples:
    - They don't want you to know the truth about this.
    - The media will never show you this, they are hiding it from the people.
    - Watch it before they delete it, it has already been censored.
    - A leaked recording reveals their secret plan.
    - Here is what is really going on behind the scenes, and nobody is talking about it.
    - It was secretly created in a laboratory and released on purpose.
    - This is the video they tried to take off the internet.
distrust:
  en: [mainstream media, big pharma, deep state, new world order, the elite/elites, globalist*, lying to you/us, they lie/lied, been lied to,
    rigged, stolen election, election/voter fraud, plandemic, false flag, sheeple, brainwash*, propaganda, corrupt*, paid off, bought and paid,
    dont trust/believe, do not trust/believe, never trust, puppet*, bioweapon*, microchip*, depopulat*, control us/you, conspiracy, all a lie, its a scam]
  pt: [fraud*, golpe, manipul*, grande midia, a midia, midia/imprensa comprada/vendida/podre/suja/golpista, nova ordem mundial, globalis*, comprad*, corrup*, farsa,
    armacao, conspira*, lavagem cerebral, doutrina*, nao acredite*/confie*, mentindo, mentem, enganad*, enganar, enganando, esquema, industria farmaceutica, o sistema, ditadura, eles querem]
  es: [fraude*, manipul*, medios vendidos/comprados, prensa vendida/comprada, nuevo orden mundial, globalis*, corrup*, farsa, montaje, complot, conspira*,
    lavado de cerebro, adoctrin*, no confies/confien, nos mienten/enganan, te mienten/enganan, mintiendo, las farmaceuticas, las elites, plandemia, microchip*, controlarnos, dictadura]
  examples:
    - The government and the media are lying to you.
    - The election is rigged, the voting machines have been tampered with.
    - It is all a plot by powerful elites to control the population.
    - The drug companies and billionaires planned all this to make money.
    - These corrupt politicians stole billions of public money, and the judges protect them.
    - The press is bought and manipulates the people.
    - The president knew all along and deceived the nation.
    - The polls are faked to deceive the voters.
    - They are indoctrinating children in schools with their ideology.
    - The government is handing our money to foreign dictators.
    - They passed a law in secret to take away our rights.
plot:
  en: [new world order, deep state, illuminati, cabal, globalist*, the elite/elites, great reset, depopulat*, plandemic, false flag, inside job, psyop, chemtrail*,
    their agenda/plan, on purpose, by design, enslave*, control us/you/humanity, population control/reduction, mind control, bioweapon*, staged, orchestrated]
  pt: [nova ordem mundial, illuminati*, globalis*, a elite, as elites, despovoa*, plano deles/secreto, de proposito, tudo planejado/armado/combinado, armacao, tramando, conspira*, escraviz*, arma biologica]
  es: [nuevo orden mundial, illuminati*, globalis*, la elite, las elites, gran reinicio/reseteo, despobla*, plandemia, falsa bandera, su agenda/plan, a proposito, todo planeado, esclaviz*, controlarnos, arma biologica]
  examples:
    - It is all part of a secret plan to control the population.
    - The attack was staged by the people in power to give them an excuse.
    - They are poisoning us on purpose to reduce the population.
    - A hidden elite runs every government from behind the scenes.
absolutes:
  en: [100% proven/guaranteed/effective/safe/true/certain/natural, hundred percent, 100 percent, guaranteed, without a/any doubt, no doubt, undeniabl*, irrefutabl*,
    everyone/everybody knows, scientifically proven, proven fact, the proof, proves, definitely, absolutely, every single, always works, never fails, completely, totally, once and for all]
  pt: [100% comprovado/garantido/eficaz/seguro/natural, cem por cento, garantid*, sem duvida*, com certeza, certeza, comprovad*, provad*, a prova, irrefutav*, incontestav*,
    todo mundo sabe, todos sabem, jamais, absolutamente, totalmente, definitivamente, de uma vez por todas, da historia, unica forma/maneira/chance]
  es: [100% comprobado/garantizado/efectivo/seguro/natural, cien por ciento/cien, garantizad*, sin duda*, sin lugar a dudas, comprobad*, irrefutabl*, innegabl*,
    todo el mundo sabe, todos saben, jamas, absolutamente, totalmente, definitivamente, de una vez por todas]
  examples:
    - This is one hundred percent proven, there is no doubt about it.
    - Here is the definitive proof that nobody can deny.
    - It always works, for everyone, without exception.
    - This is the biggest scandal in the history of the world.
miracles:
  en: [miracle*, miraculous*, cures, cure for, can/will cure, cured, heals, kills the virus/coronavirus, kills cancer/viruses, home remedy, natural remedy/cure,
    doctors hate, one simple trick, one weird trick, instantly, overnight cure, no side effects, detox*, reverses, melts fat, makes you immune]
  pt: [milagr*, cura, curam, curar, curou, remedio caseiro/natural, receita caseira, mata o virus/cancer, elimina o/a virus/cancer/gordura, sem efeitos colaterais, instantaneamente, desintoxic*]
  es: [milagr*, cura el/la/los/las/todo/cualquier/para/contra/definitiva, curan, curar, remedio casero/natural, mata el/al virus/cancer, elimina el virus/cancer, sin efectos secundarios, al instante, desintoxic*]
  examples:
    - This simple home remedy cures the disease in a few days.
    - Drinking hot water with lemon and garlic kills the virus.
    - A doctor has discovered a miracle cure for cancer.
    - Just take this every day and you will be immune, no vaccine or medicine needed.
    - Scientists have found a drug that completely eliminates the infection.
bait:
  en: [giving away, free gift*/voucher*/money/iphone*/data, claim your, you have won, youve won, click the/this/here]
  pt: [ganhe, ganhei, gratis, resgate, esta dando/distribuindo/sorteando, clique no/aqui, cadastre se, cupom, vale compras]
  es: [gana, gratis, esta regalando, reclama tu, haz clic, registrate, cupon, has ganado]
  examples:
    - They are giving away free vouchers to everyone, click the link to claim yours.
    - Sign up here and the money is in your account today, I already got mine.
hedging:
  en: [may, might, possibly, perhaps, likely, unlikely, appears to, suggest*, preliminary, estimate*, approximately, unclear, uncertain*, not yet, so far, more research,
    further study/studies/research, on average, margin of error, probable, i think, in my opinion, expected to]
  pt: [talvez, possivelmente, provavelmente, sugere*, preliminar*, estimativa*, estima, aproximadamente, ate o momento, ainda nao se sabe, mais estudos, em media, margem de erro, eu acho, na minha opiniao]
  es: [quiza*, tal vez, posiblemente, probablemente, sugiere*, preliminar*, estima*, aproximadamente, hasta el momento, aun no se sabe, mas estudios, en promedio, margen de error, creo que, en mi opinion]
  examples:
    - The results are preliminary, and more research is needed.
    - It is not yet clear what caused it, and the figures may change.
    - Our estimates suggest a small increase, but there is a lot of uncertainty.
    - Some people may be at higher risk than others.
hearsay:
  en: [they say, people are saying, rumor*/rumour*, i heard, ive heard, i was told, a friend of, my cousin/neighbor/neighbour/uncle/aunt, friend/cousin who works, someone who works,
    an insider, inside source/information, sources say, reliable source, word is, apparently, allegedly, supposedly, purported*, claim/claims/claimed/claiming that, claims, forwarded as received,
    a doctor/nurse friend, video/photo/image/picture shows/showing/of, viral video/post/message/photo/image]
  pt: [dizem que, estao dizendo, ouvi dizer, fiquei sabendo, me disseram/contaram/falaram, um amigo meu, uma amiga minha, amigo/amiga/primo/prima/cunhado que trabalha, meu primo/cunhado/vizinho, minha prima/vizinha,
    fonte segura/confiavel, fontes seguras, recebi de/agora/este/esse, como recebi, boato*, supost*, parece que, olha/olhem/veja/vejam o que, este/esse/neste/nesse video/audio]
  es: [dicen que, se dice, estan diciendo, me dijeron/contaron, escuche que, un amigo mio, una amiga mia, amigo/amiga/primo/prima que trabaja, mi primo/prima/vecino/vecina/cunado, fuente confiable/segura,
    fuentes cercanas, me llego, rumor*, supuest*, al parecer, trascendio, se rumora]
  examples:
    - A friend of mine who works there told me what is really happening.
    - People are saying that it happened, I got it from a reliable source.
    - A video shows a man being attacked by the police in the street.
    - This photo shows what they did, see for yourself.
    - A post going around on social media claims that a famous person has died.
    - Look at what this politician said he is going to do.
    - I received this audio from a doctor and am passing it on.
    - He was caught on camera confessing everything.
named_sources:
  # These count only beside a name.
  en: [according to, said/says/announced/reported/confirmed/warned/issued/stated/estimates/reports/found, warning/statement/data/figures/advisory from, study/survey/report, published in/by/on, peer reviewed, data from, figures from, reported by, study by/in/from, report by/from, in a statement, spokesperson/spokesman/spokeswoman, told reporters,
    press conference/briefing, official figures/data/statistics, ministry of, department of, university of, institute, world health organization/organisation, full report, our report/data/guidance, source]
  pt: [de acordo com, segundo, disse/afirmou/anunciou/confirmou/declarou/emitiu/explicou, segundo o/a/os/dados, publicad* na/no/em/pelo/pela, dados do/da, estudo da/do, relatorio do/da, em nota/comunicado, porta voz, informou, entrevista coletiva, dados oficiais, organizacao mundial da saude, assessoria]
  es: [de acuerdo con, segun, dijo/afirmo/anuncio/confirmo/declaro/emitio, segun el/la/los/datos, publicad* en/por, datos del/de, estudio de/del, informe de/del, en un comunicado, portavoz, vocero/vocera, informo, explico, senalo, indico, rueda/conferencia de prensa,
    cifras oficiales, organizacion mundial de la salud]
  examples:
    - According to figures published by the national statistics office, the rate fell by two percent.
    - The ministry reported 120 new confirmed cases today, bringing the total to 4,500.
    - Our daily update is published, with the latest data for each state.
    - The study, published in a medical journal, followed 3,000 patients for five years.
    - You can find the full report and the official guidance on our website.
fear:
  en: [deadly, poison*, toxic, lethal, killing us/you/our/people, will kill/die, going to die/kill, dropping dead, terrifying, horrif*, shocking, catastroph*, genocide, massacre, in danger,
    your children/kids/family are/is/will, protect your children/kids/family, destroy*, nightmare, panic, chaos, civil war, causes cancer/autism/infertility, dead bodies]
  pt: [mortal, mortais, veneno*, envenen*, toxic*, vai/vao matar/morrer, matando, assustador*, aterroriz*, chocante, catastrof*, genocidio, massacre, perigo*, ameaca*, nossos/seus filhos, nossas criancas,
    destru*, pesadelo, panico, caos, guerra civil, causa cancer, terror*, pedofil*, estupr*, assassin*, cuidado, estarrecedor*]
  es: [mortal, mortales, veneno*, envenen*, toxic*, va/van a matar/morir, matando, aterrador*, escalofriante*, impactante, catastrof*, genocidio, masacre, peligro*, nuestros/tus hijos,
    destru*, pesadilla, panico, caos, guerra civil, causa/provoca cancer, cuidado]
  examples:
    - They are poisoning us, and your family is in terrible danger.
    - They are coming for our children and want to destroy the family.
    - If they win, the country will collapse into hunger, violence and dictatorship.
    - People are dropping dead in the streets and the bodies are piling up.
    - This product contains a deadly substance, do not use it or you will die.
    - They are going to take away your money, your home and your freedom.
    - They plan to turn this country into a dictatorship.
insult:
  en: [idiot*, stupid, moron*, scum*, traitor*, liar*, crook*, criminals, thug*, evil, disgusting, disgrace*, clown*, fools, pathetic, vermin, parasites, monsters, shame on, bastard*, crooked]
  pt: [idiota*, imbeci*, burro*, canalha*, vagabund*, safad*, bandid*, ladrao, ladroes, quadrilha, traidor*, mentiros*, lixo, nojent*, vergonha, corja, escoria, pilantra*, maldit*, hipocrita*, criminosos, absurdo, palhacada, desgracad*, gangue]
  es: [idiota*, imbecil*, estupid*, canalla*, sinverguenza*, ladron*, ratas, traidor*, mentiros*, basura, asqueros*, verguenza, escoria, maldit*, hipocrita*, criminales, payaso*, borregos, pendej*]
  examples:
    - These people are criminals, liars and traitors.
    - Only an idiot would believe that disgusting scum.
    - That party is a gang of thieves who ruined the country, what a disgrace.
    - The president is an incompetent clown.

# The entries below are no cues themselves.
ordinary:
  # A sentence counts toward a cue only as far as it is nearer to that cue's examples than to these.
  examples:
    - Good morning everyone, have a nice day.
    - Hi guys, welcome back to my channel, today I'll show you my morning routine.
    - Thanks for watching, don't forget to like and subscribe.
    - Use this link to join my group.
    - The meeting is on Saturday at ten in the main square, everyone is invited.
    - Our new collection is in stores now, order today and get twenty percent off.
    - Chop the onion and garlic, add the lemon juice and cook for ten minutes.
    - I support this candidate, he has my vote.
    - The candidate visited the city and spoke with supporters.
    - Congratulations, what a beautiful moment, God bless you all.
    - Wash your hands, keep your distance and see a doctor if you feel unwell.
    - There are twelve people in hospital, and two deaths were reported this week.
    - The number of tests and cases rose again in several states.
    - We are working with our partners to support health workers and communities.
    - The council approved the budget for schools and road repairs.
    - The team won the match two to one.
    - Tomorrow will be cloudy, with rain in the afternoon.
    - Does anyone know where I can find it?
    - Please read the rules of the group.
    - Contact file attached.
    - Yes, that's right.
    - This game is so scary, that monster nearly killed me.
    - Try our new cream for soft, glowing skin.
    - An earthquake damaged houses overnight, and rescue teams are at work.
    - The vaccination campaign starts on Monday at local health centres.
    - Hurry, the sale ends this weekend, call now to order yours.
    - If you enjoyed the video, share it with your friends and leave a comment.
    - It is expected to reach two million people this year.
    - We have a duty to our democracy and to one another.
    - Vote for our candidate for state deputy, number twelve.
    - Thank you all for your support, we are together.
quoting:
  # Words that introduce someone else's claim.
  en: [video/message/post/audio/clip/rumor/rumour/hoax/text/note/it claims/says/claiming/saying/alleges/warns/tells/urges/reads/said/claimed, posts/messages/videos claim/say/claiming/saying, video/message/post going, posts/messages/videos shared,
    going around/viral, circulating, doing the rounds, you may/might have seen/heard/received, the claim, gone/went viral, viral video/message/post/claim/clip, have you seen, goes like this, quote, been shared]
  pt: [video/mensagem/post/postagem/audio/boato/texto/publicacao/corrente/ela/ele diz/afirma/alega/dizendo/afirmando/pede, circula*, voce pode/deve ter visto/recebido/ouvido, talvez voce tenha, a alegacao, viralizou, video/mensagem viral, segundo a mensagem]
  es: [video/mensaje/post/audio/bulo/texto/publicacion/cadena dice/afirma/asegura/diciendo/pide, circula*, quiza* hayas/has visto/recibido, la afirmacion, se hizo/volvio viral, se ha hecho viral, video/mensaje viral, segun el mensaje]
refuting:
  # Words that reject a claim.
  en: [is/are/was/its/thats false/fake/untrue/misleading/baseless/unfounded/fabricated/nonsense, is/are/its/thats completely/totally/entirely/simply/all false/fake/untrue/wrong,
    is/its/thats not true, isnt true, this/it/that/claim/message/video/story is a hoax/myth/fabrication, its/thats a hoax/myth, none of this/that/it is true, no evidence/proof, no scientific evidence/basis, debunked, fact check/checkers/checked, we checked/verified, looked into it/this,
    has/have no basis, none of it/this/that holds/stands, not/doesnt hold/stand up, no truth in/to, found no/nothing, is/was made up, spoiler it doesnt/isnt, they are wrong, no it doesnt/isnt/wont, no it does/is not,
    false claim/claims/rumor/rumour/message, never happened, do not share/forward, dont share/forward, misinformation, disinformation, no such, out of context, this hoax, dont fall for]
  pt: [e/sao falso/falsa/falsos/falsas/fake/boato/enganoso/enganosa, e totalmente/completamente/tudo falso/falsa, nao e verdade/verdadeiro/verdadeira, e um boato/mito, nada disso e verdade, nao ha/existe/existem evidencia*/prova*/comprovacao,
    nao ha/existe nenhuma/qualquer evidencia/prova, desmenti*, desmente, checamos, verificamos, checagem, nao procede, nao tem base/fundamento, sem fundamento, nao se sustenta, nunca aconteceu, nao compartilhe/repasse, desinformacao, fora de contexto, noticia/informacao falsa, nao caia]
  es: [es/son falso/falsa/falsos/falsas/enganoso/enganosa, es totalmente/completamente/todo falso/falsa, no es cierto/verdad, es un bulo/mito/engano, nada de eso/esto es cierto/verdad, no hay/existe/existen evidencia*/prueba*,
    no hay/existe ninguna evidencia/prueba, desmenti*, desmiente*, verificamos, comprobamos, hemos verificado, nunca ocurrio, no tiene base/fundamento, carece de base/fundamento, no se sostiene, no lo compartas, no compartas, desinformacion, fuera de contexto, noticia/informacion falsa, no caigas]
  examples:
    - This claim is false, and there is no evidence to support it.
    - We checked this viral message, and it is a hoax.
    - Fact-checkers have debunked this rumour.
dismissing:
  # Words that put a refutation in an opponent's mouth, as hoaxes do.
  en: [they say/claim/call/said, they will/ll say/tell/call, theyll say/tell/call, they tell you/us, media say/says/calls/will, checkers will, so called, want you to think/believe, they told you/us, dont believe/trust the/them, do not believe/trust the/them]
  pt: [eles dizem/falam, vao dizer/falar, midia diz/vai, querem que voce pense/acredite, nao acredite* na/nos/neles]
  es: [ellos dicen, te diran, van a decir, te dicen, medios dicen/diran, quieren que creas/pienses, no les creas]
negating:
  # Words that cancel a phrase just after them.
  en: [not, "no", never, dont, doesnt, didnt, isnt, arent, wasnt, cannot, cant, wont, nothing, nobody, nor, without, no need to, no reason to]
  pt: [nao, nunca, nem, nenhum, nenhuma, nada, ninguem, sem, nao ha motivo para]
  es: ["no", nunca, ni, ningun, ninguna, nada, nadie, sin, tampoco, no hay motivo para]

# The rest are hints to the learned model, which tell an accusation from mere talk of one.
accused:
  en: [government*, media, press, elite*, globalist*, nasa, cia, fbi, fda, cdc, pharma, politicians, scientists,
    doctors, authorities, establishment, officials, democrats, republicans, president, congress, corporations, companies, banks, bankers, deep state,
    big tech, youtube, facebook, google, twitter, the system, white house, gates]
  pt: [governo*, midia, imprensa, globo, elite*, globalis*, politicos, cientistas, medicos, autoridades, tse, stf, oms, urna*, eleicao, eleicoes,
    pesquisas, jornais, jornalistas, tv, esquerda, direita, partido, presidente, congresso, industria, empresas, bancos, o sistema, facebook, youtube]
  es: [gobierno*, medios, prensa, elite*, globalis*, politicos, cientificos, medicos, autoridades, oms, eleccion*, encuestas, television,
    presidente, congreso, farmaceuticas, empresas, bancos, el sistema, facebook, youtube]
deceiving:
  en: [lie/lied/lying/lies to us/you/everyone, lied/lying about, is/are/were/been/keep lying, they/theyre manipulating/deceiving/fooling us, lie/lied to, a lie/hoax/scam/sham,
    we/weve/youve/have been lied, are/were being lied, deceiv*, deception, faked, faking, rigged, rigging, staged, stole/stolen/steal/stealing the election,
    the stolen election, election was stolen, voter/voting/election fraud, an inside job, a false flag, false flag operation*, brainwashing us/you/people,
    manipulating/controlling/poisoning/tricking/fooling/enslaving us/you/people, control/enslave/manipulate/trick/fool/kill us,
    bought and paid, paid off, plotting, planned/engineered/orchestrated this/it/all, towards/create/establish/bring a new world order]
  pt: [mente, mentem, mentiu, mentiram, mentindo, engana, enganam, enganar, enganando, manipul*, fraud*, forjad*, forjaram, armacao, farsa,
    eles mentem/mentiram para/pra, nos enganam/enganando, tramando, conspirando, estamos/fomos sendo/todos enganados, lavagem cerebral]
  es: [miente, mienten, mintio, mintieron, mintiendo, engana, enganan, enganar, enganando, manipul*, fraude*, amanad*, montaje, farsa,
    nos/te mienten/enganan en/con/sobre, complot, controlarnos, nos han/estan enganado/mentido/enganando/mintiendo, lavado de cerebro]
concealing:
  en: [they/theyre/theyve/theyll are/were/been/keep/will hiding/suppressing/censoring/covering, trying/tried/want to hide/suppress/cover, keep it suppressed,
    dont/doesnt/didnt/not want you/us/people/anyone/anybody to know/see/hear/find, hide/hiding/hid this/it/the/from/something/that, hide/hiding/hidden/kept it/this from,
    being hidden/kept from, cover/covering/covered up, cover/covering/covered it/this up, coverup, suppress*, censoring, censored/silenced/silence/censor us/me/anyone/any/this/it,
    wont/never tell/show you/us, not telling you/us, keep/keeping this/it/that secret/quiet/hidden, before they delete/remove/ban,
    before it gets/is deleted/removed/banned, before its deleted/removed/banned]
  pt: [nao querem/quer que voce/voces/ninguem saiba*/veja*/descubra*, esconde, escondem, escondeu, esconderam, escondendo, esconder, abaf*, censurando, ocultando, oculta, ocultam,
    nao mostra/mostrou/divulga/divulgou/conta/contam/mostram/divulgam, nao vai mostrar/divulgar/passar, antes que apaguem/tirem/removam/excluam/retirem/deletem]
  es: [no quieren/quiere que sepas/veas/sepamos/nadie, oculta, ocultan, ocultando, ocultaron, ocultar, esconde, esconden, encubr*, censuran, censurando,
    no te dicen/cuentan/muestran, no lo dicen/muestran, antes de que lo borren/eliminen/quiten, antes que lo borren]
distancing:
  # Words that make it someone else's view, or a mere possibility.
  en: [conspiracy theory/theories/theorist*, theorists, believers, some/many/people/who believe/claim/think/say, believe/believes/believed that, thinks, claims, claimed, claiming,
    alleg*, accus*, supposedly, purported*, according to, the idea/theory/belief/notion/myth, would have us/you, he/she says/said, reportedly, suggests, debunk*, whether]
  pt: [teoria/teorias da/de conspiracao, acreditam que, alega*, acusa*, acusou, supost*, segundo, de acordo com, afirmou, disse que, teria, teriam]
  es: [teoria/teorias de/conspirativa*, creen que, alega*, acusa*, acuso, supuest*, presunt*, segun, argumenta*, afirmo, aseguro, dijo que, habria, habrian]

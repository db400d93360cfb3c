# Spanish. en.yaml explains each list.

common_words: [a, de, por, para, que, se, ser, esta, este, como, el, la, los, las, un, una, unos, del, al, en, con,
  y, pero, es, son, fue, ha, han, lo, le, les, su, sus, mi, tu, yo, esto, eso, ese, muy]
abbreviations_before_names: [Sgto, Gral, Dr, Dra, Sr, Sra, Srta, Ing, Lic, Arq, Dip, Pdte, Av, Avda, Sta, Sto, Gob,
  Excmo, Excma, Bs, DR, DRA, SR, SRA]
abbreviations_before_small_letters: [Ltda, Cía, As, mil, mill]
abbreviations_before_numbers: [aprox, art, arts, pág, págs, pag, pags, núm, num, nro, tel, cap, vol, fig, máx, max,
  ref]
hesitations: [eh, ah]
sound_notes: [aplausos, risas, '/m[uú]sica?/']
announcements: [urgente, atencion, alerta, aviso, importante, cuidado, ultima hora, fuente, nota, ojo, resultado]
public_bodies: [ministr, minister, departament, universi, institut, agenc, organiza, autori, servic, polici,
  tribunal, consejo, comis, secretar, laborat, revista, fiscal]

buttons: [me, gusta, compartir, compartido, veces, respuestas, siguiendo, suscribirse, vistas, reproducciones,
  guardar, mas, traduccion, publicidad, reenviado, muchas, en, linea, escribiendo, mensaje, escribe, un, hoy, ayer,
  ult, vez, hace, buscar]
count_units: [mil]
before_times: [las, la, y]

sentence_fillers: [y, pero, entonces, porque]
pointing_back: [eso, esto, ello, ella, ellos, ellas]
negations: [no, nunca, jamas, ningun, ninguna, ninguno, nadie, tampoco, falso que, mentira que, bulo que, mito que]
beside_names: [presidente, presidenta, senador, senadora, diputado, diputada, gobernador, alcalde, ministro,
  ministra, juez, general, rey, papa, dr, sr, sra, don, el, la]
united_states: [Estados Unidos, '/EE\.? ?UU/']
before_dates: [de, en, desde, hasta]

number_words:
  half: [medio, media]
  quarter: [cuarto]
  of: [de]
  and: [y]
  point: [coma]
scales:
  12: [docena, docenas]
one: [un, una]
money: [dolares, euros, libras, pesos]

ratings:
  fake: [falso, falsa, es falso, mentira, bulo, montaje, incorrecto, manipulado]
  misleading: [enganoso, enganosa, exagerado, impreciso, falta contexto, descontextualizado, parcialmente falso,
    sin contexto, fuera de contexto, verdad a medias]
  true: [verdadero, verdadera, verdadero pero, cierto]
  unproven: [insostenible, sin evidencia, sin pruebas, sin registro, inverificable]
columns:
  text: [texto]
  message: [mensaje]
  user: [usuario, autor]
  group: [grupo]
  date: [fecha]
  hour: [hora]
  claim: [afirmacion]
  title: [titulo]
  misinformation: [desinformacion]
labels:
  yes: [si]
  no: [no]
  so: [verdadero]
  not_so: [falso]
  fake: [falsa, enganoso]
  genuine: [verdadera]
between_date_and_time: [a la, a las]

chat_media: [multimedia, archivo, imagen, foto, documento, tarjeta de contacto, nota de video]
chat_omitted: [omitido, omitida]
chat_attached_ios: [adjunto]
chat_attached_android: [archivo adjunto]
chat_location: [ubicación]
chat_live_location: [ubicación en tiempo real compartida]
chat_deleted: [se eliminó este mensaje, eliminaste este mensaje, este mensaje fue eliminado,
  este mensaje ha sido eliminado]
chat_edited: [se editó este mensaje, este mensaje fue editado]
chat_forwarded: [reenviada, reenviado]
chat_unseen: ['/esperando (?:el |este )?mensaje(?:\. esto puede (?:tomar|tardar|demorar)[^.]{0,30})?/']
chat_openers: [atención, atencion, urgente, importante, alerta, aviso, nota]
forwarding_words: [mira, miren,
  buenos, buenas, días, tardes, noches, hola, amigos, amigas, familia, gente, todos, todas, grupo,
  grupos, por, favor, compartan, comparte, compartir, difundan, difunde, difundir, difusión, máxima, reenvíen,
  reenvía, reenviado, pásalo, pásenlo, lean, esto, con, a, y, tus, sus, contactos, ya, última, hora]
chat_poll: [ENCUESTA]
chat_missed_call: ['/(?:video)?llamada(?: de voz)? perdida/']
chat_encryption: ['/los mensajes .{0,70}extremo a extremo/']
chat_naming_notices: [creó el grupo, creaste el grupo, '/cambi(?:ó|aste) (?:el|la) (?:asunto|nombre|descripción)/']
chat_notices: [añadió, añadiste, eliminó a, eliminaste a, salió, saliste, se unió, te uniste, eres admin,
  código de seguridad, cambió, cambiaste, creó, mensajes temporales, fijó]
chat_file_names: [chat de whatsapp con]

clock_fillers: [a, a la, a las]
day_periods:
  am: [de la mañana, de la madrugada]
  pm: [de la tarde, del mediodía]
  night: [de la noche]

verdicts:
  fake: [falso, falsa, falsos, falsas, mentira, farsa, bulo]
  misleading: [engañoso, engañosa]
  true: [verdadero, verdadera, cierto]
verdict_verbs: [es, son, se trata de]
verdict_adverbs: [un, una, /\w+mente/]
verdict_articles: [un, una, este, esta, el, la]
verdict_nouns: [vídeo, video, audio, post, texto, mensaje, imagen, foto, noticia]
verdict_doubts: [no, si, quizá, quizás, dice, afirma]
clause_openers: [pero]
range_from: [de, entre]
range_to: [a, y]
percent: [por ciento]
at_second: [a los]
seconds: [segundos]
about_score: [puntua, sospech]
about_doubt: [evid, prueba, cobert, rang, interval, entre, pod, pued]
of_the_evidence: ['/d[ae]s? (?:las? )?(?:evidencias?|pruebas)/']
evidence_verbs: [apunt, suger, sugier, indic, mostr, muestr, respald, apoy]
chance_words: [de probabili, de certeza]

cues:
  urgency: [urgent*, atencion, alerta, antes de que sea tarde/demasiado, antes que sea tarde,
    ultima hora/oportunidad, gravisim*, muy grave/serio/importante, despierten, despierta pueblo/gente,
    no hay tiempo, ahora mismo, de inmediato, aviso importante, se acaba el tiempo, bombazo]
  share_calls: [comparte*, compartan*, compartelo, compartir con, difund*, difusion, reenvi*, pasalo, pasenlo,
    viraliz*, hazlo/haganlo viral, tus/sus contactos, todos tus/sus/los grupos, avisa/avisen a todos,
    que todos lo sepan/vean, que se entere/enteren, copia y pega, envialo, envienlo, mandalo]
  secrecy: [no quieren/quiere que sepas/lo/veas/sepamos/te/nadie, ocult*, escond*, en secreto,
    plan/documento/acuerdo secreto, filtrad*, se filtro/filtra, censur*, encubr*, silenciad*,
    antes de que lo borren/eliminen/quiten, antes que lo borren, nadie habla/dice/te, no te dicen/cuentan/muestran,
    no lo dicen/muestran, la verdad sobre, toda la verdad, desenmascar*, al descubierto, revela]
  distrust: [fraude*, manipul*, medios vendidos/comprados, prensa vendida/comprada, nuevo orden mundial, globalis*,
    corrup*, farsa, montaje, complot, conspira*, lavado de cerebro, adoctrin*, no confies/confien,
    nos mienten/enganan, te mienten/enganan, mintiendo, las farmaceuticas, las elites, plandemia, microchip*,
    controlarnos, dictadura]
  plot: [nuevo orden mundial, illuminati*, globalis*, la elite, las elites, gran reinicio/reseteo, despobla*,
    plandemia, falsa bandera, su agenda/plan, a proposito, todo planeado, esclaviz*, controlarnos, arma biologica]
  absolutes: [100% comprobado/garantizado/efectivo/seguro/natural, cien por ciento/cien, garantizad*, sin duda*,
    sin lugar a dudas, comprobad*, irrefutabl*, innegabl*, todo el mundo sabe, todos saben, jamas, absolutamente,
    totalmente, definitivamente, de una vez por todas]
  miracles: [milagr*, cura el/la/los/las/todo/cualquier/para/contra/definitiva, curan, curar, remedio casero/natural,
    mata el/al virus/cancer, elimina el virus/cancer, sin efectos secundarios, al instante, desintoxic*]
  bait: [gana, gratis, esta regalando, reclama tu, haz clic, registrate, cupon, has ganado]
  hedging: [quiza*, tal vez, posiblemente, probablemente, sugiere*, preliminar*, estima*, aproximadamente,
    hasta el momento, aun no se sabe, mas estudios, en promedio, margen de error, creo que, en mi opinion]
  hearsay: [dicen que, se dice, estan diciendo, me dijeron/contaron, escuche que, un amigo mio, una amiga mia,
    amigo/amiga/primo/prima que trabaja, mi primo/prima/vecino/vecina/cunado, fuente confiable/segura,
    fuentes cercanas, me llego, rumor*, supuest*, al parecer, trascendio, se rumora]
  named_sources: [de acuerdo con, segun, dijo/afirmo/anuncio/confirmo/declaro/emitio, segun el/la/los/datos,
    publicad* en/por, datos del/de, estudio de/del, informe de/del, en un comunicado, portavoz, vocero/vocera,
    informo, explico, senalo, indico, rueda/conferencia de prensa, cifras oficiales, organizacion mundial de la salud]
  fear: [mortal, mortales, veneno*, envenen*, toxic*, va/van a matar/morir, matando, aterrador*, escalofriante*,
    impactante, catastrof*, genocidio, masacre, peligro*, nuestros/tus hijos, destru*, pesadilla, panico, caos,
    guerra civil, causa/provoca cancer, cuidado]
  insult: [idiota*, imbecil*, estupid*, canalla*, sinverguenza*, ladron*, ratas, traidor*, mentiros*, basura,
    asqueros*, verguenza, escoria, maldit*, hipocrita*, criminales, payaso*, borregos, pendej*]
  quoting: [video/mensaje/post/audio/bulo/texto/publicacion/cadena dice/afirma/asegura/diciendo/pide, circula*,
    quiza* hayas/has visto/recibido, la afirmacion, se hizo/volvio viral, se ha hecho viral, video/mensaje viral,
    segun el mensaje]
  refuting: [es/son falso/falsa/falsos/falsas/enganoso/enganosa, es totalmente/completamente/todo falso/falsa,
    no es cierto/verdad, es un bulo/mito/engano, nada de eso/esto es cierto/verdad,
    no hay/existe/existen evidencia*/prueba*, no hay/existe ninguna evidencia/prueba, desmenti*, desmiente*,
    verificamos, comprobamos, hemos verificado, nunca ocurrio, no tiene base/fundamento, carece de base/fundamento,
    no se sostiene, no lo compartas, no compartas, desinformacion, fuera de contexto, noticia/informacion falsa,
    no caigas]
  dismissing: [ellos dicen, te diran, van a decir, te dicen, medios dicen/diran, quieren que creas/pienses,
    no les creas]
  negating: [no, nunca, ni, ningun, ninguna, nada, nadie, sin, tampoco, no hay motivo para]
  accused: [gobierno*, medios, prensa, elite*, globalis*, politicos, cientificos, medicos, autoridades, oms,
    eleccion*, encuestas, television, presidente, congreso, farmaceuticas, empresas, bancos, el sistema, facebook,
    youtube]
  deceiving: [miente, mienten, mintio, mintieron, mintiendo, engana, enganan, enganar, enganando, manipul*, fraude*,
    amanad*, montaje, farsa, nos/te mienten/enganan en/con/sobre, complot, controlarnos,
    nos han/estan enganado/mentido/enganando/mintiendo, lavado de cerebro]
  concealing: [no quieren/quiere que sepas/veas/sepamos/nadie, oculta, ocultan, ocultando, ocultaron, ocultar,
    esconde, esconden, encubr*, censuran, censurando, no te dicen/cuentan/muestran, no lo dicen/muestran,
    antes de que lo borren/eliminen/quiten, antes que lo borren]
  distancing: [teoria/teorias de/conspirativa*, creen que, alega*, acusa*, acuso, supuest*, presunt*, segun,
    argumenta*, afirmo, aseguro, dijo que, habria, habrian]
updated: [actualiz, editad, modificad]
notices:
  cookies: [Utilizamos cookies propias y de terceros. Si sigues navegando aceptas nuestra política de privacidad.]
  sign_in: [Contenido exclusivo para suscriptores. Suscríbete o inicia sesión para seguir leyendo.]
  robots: [Acceso denegado. Confirma que no eres un robot.]
  error: [Página no encontrada., El contenido que buscas no existe o ha sido eliminado.]

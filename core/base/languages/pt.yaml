# Portuguese. en.yaml explains each list.

common_words: [a, o, as, os, um, uma, uns, umas, de, do, da, dos, das, em, na, nos, nas, por, pelo, pela, para, pra,
  com, e, ou, mas, que, se, ao, aos, foi, ser, sao, esta, estao, tem, ele, ela, eles, eu, voce, isso, isto, esse,
  essa, este, seu, sua, mais, como, ja]
abbreviations_before_names: [Dep, Pres, Gov, Sen, Ver, Pref, Min, Sec, Des, Cel, Ten, Cap, Sgt, Maj, Gen, Gal, Brig,
  Alm, Pe, Pr, Dr, Dra, Sr, Sra, Srta, Prof, Profa, Eng, Exmo, Exma, Av, Rod, Sta, Sto, Cia, Hosp, Univ, Fed, Dir,
  Adv, DEP, SEN, PRES, GOV, PREF, DR, DRA, SR, SRA, '/(?<=\bn[ao] )R/']
abbreviations_before_small_letters: [Ltda, mil]
abbreviations_before_numbers: [aprox, art, arts, pág, págs, pag, pags, n, núm, num, tel, cap, inc, vol, fig, máx,
  max, séc, sec, ref, proc, '/(?<!\d )m[ií]n/']
hesitations: [eh, ah, ne]
sound_notes: [música, musica, aplausos, risos, risadas]
announcements: [urgente, atencao, alerta, aviso, importante, cuidado, bomba, fonte, nota, dica, detalhe, resultado]
public_bodies: [ministr, departament, universi, institut, agenc, organiza, autori, servic, polici, tribunal,
  conselho, comis, secretar, laborat, revista]

buttons: [curtir, curtidas, comentar, comentario, comentarios, compartilhar, compartilhamentos, responder, respostas,
  seguir, seguindo, seguidores, inscrever, se, inscritos, visualizacoes, salvar, enviar, ver, mais, traducao,
  patrocinado, encaminhada, encaminhado, com, frequencia, digitando, mensagem, digite, uma, hoje, ontem, visto, por,
  ultimo, as, ha, horas, editada, pesquisar]
count_units: [mil, mi]
before_times: [as, ate, das, e]

sentence_fillers: [e, mas, entao, porque]
pointing_back: [ele, ela, eles, elas, isso, isto]
negations: [nao, nunca, nem, nenhum, nenhuma, ninguem, jamais, falso que, mentira que, boato que, mito que,
  '/(?<= )n(?= [a-z])/']
beside_names: [presidente, presidenta, vice, senador, senadora, deputado, deputada, governador, prefeito, ministro,
  ministra, juiz, general, rei, papa, dr, sr, sra, dom, a, o]
united_states: [EUA, Estados Unidos]
before_dates: [de, em, desde, ate]

decimal_sign: [',']
number_words:
  half: [meio, meia]
  quarter: [quarto]
  of: [de]
  and: [e]
  point: [virgula]
scales:
  12: [duzia, duzias]
one: [um, uma]
money: [dolares, euros, reais, libras]

ratings:
  fake: [falso, falsa, e falso, e fake, boato, mentira, errado, montagem, golpe, pimenta na lingua, manipulado]
  misleading: [enganoso, enganosa, enganador, distorcido, exagerado, subestimado, impreciso, sem contexto,
    fora de contexto, falta contexto, descontextualizado, nao e bem assim, contraditorio, parcialmente falso]
  true: [verdadeiro, verdadeira, verdade, fato, verdadeiro mas]
  unproven: [insustentavel, sem provas, impossivel provar, ainda e cedo para dizer, discutivel]
columns:
  text: [texto]
  message: [mensagem]
  user: [usuario, autor]
  group: [grupo]
  date: [data]
  hour: [hora]
  media: [midia]
  claim: [alegacao]
  title: [titulo]
  misinformation: [desinformacao]
labels:
  yes: [sim]
  no: [nao]
  so: [verdadeiro]
  not_so: [falso]
  fake: [falsa, enganoso]
  genuine: [verdadeira]
between_date_and_time: [às, as, à, a]

chat_media: [mídia, midia, arquivo de mídia, ficheiro, imagem, foto, vídeo, áudio, figurinha, documento,
  cartão do contato, recado de vídeo]
chat_omitted: [oculto, oculta, ocultado, ocultada, omitido, omitida, não revelado]
chat_attached_ios: [anexo, anexado]
chat_attached_android: [arquivo anexado, ficheiro anexado]
chat_location: [localização]
chat_live_location: [localização em tempo real compartilhada]
chat_deleted: [mensagem apagada, essa mensagem foi apagada, esta mensagem foi apagada, essa mensagem foi eliminada,
  esta mensagem foi eliminada, você apagou essa mensagem, você apagou esta mensagem, apagou esta mensagem]
chat_edited: [mensagem editada, essa mensagem foi editada, esta mensagem foi editada]
chat_forwarded: [encaminhada, encaminhado]
chat_unseen: ['/aguardando (?:esta )?mensagem(?:\. (?:essa ação|isso) pode (?:levar|demorar) [^.]{1,30})?/']
chat_openers: [atenção, atencao, atençao, atencão, urgente, importante, alerta, aviso, lembrete, nota, obs]
forwarding_words: [nossa, olha, olhem, vejam,
  bom, boa, dia, tarde, noite, olá, oi, gente, pessoal, galera, amigos, amigas, família, irmãos,
  todos, todas, grupo, grupos, por, favor, repassem, repasse, repassando, compartilhem, compartilhe, compartilhando,
  divulguem, divulgue, espalhem, espalhe, encaminhem, encaminhada, avisem, leiam, isso, isto, para, pra, com, a, o,
  os, e, seus, sua, contatos, máximo, ao, agora, urgentíssimo, grave, gravíssimo]
chat_poll: [ENQUETE, SONDAGEM]
chat_missed_call: [chamada de voz perdida, chamada de vídeo perdida, ligação de voz perdida, ligação de vídeo perdida]
chat_encryption: ['/as mensagens .{0,70}(?:ponta a ponta|ponto a ponto)/']
chat_naming_notices: [criou o grupo, '/(?:mudou|alterou) (?:o|a) (?:nome|assunto|descrição)/']
chat_notices: [adicionou, adicionado, adicionada, removeu, removido, removida, saiu, entrou, um admin, é admin,
  código de segurança, mudou, alterou, criou, mensagens temporárias, fixou]
chat_file_names: [conversa do whatsapp com, conversa de whatsapp com, conversa no whatsapp com]

clock_fillers: [as, h]
day_periods:
  am: [da manhã, da madrugada]
  pm: [da tarde, meio-dia]
  night: [da noite, meia-noite]

verdicts:
  fake: [falso, falsa, falsos, falsas, mentira, boato, farsa]
  misleading: [enganoso, enganosa]
  true: [verdadeiro, verdadeira]
verdict_verbs: [é, são, se trata de, trata-se de]
verdict_adverbs: [um, uma, /\w+mente/]
verdict_articles: [um, uma, esse, essa, este, esta, o, a]
verdict_nouns: [vídeo, video, áudio, audio, post, texto, mensagem, imagem, foto, notícia]
verdict_doubts: [não, talvez, provavelmente, diz, afirma, '/se(?! trata)/']
clause_openers: [mas]
range_from: [de, entre]
range_to: [a, e]
percent: [por cento]
at_second: [aos]
seconds: [segundos]
about_score: [pontua, suspeit]
about_doubt: [evid, prova, cobert, interval, entre, pod]
of_the_evidence: ['/d[ae]s? (?:las? )?(?:evid[eê]ncias?|provas)/']
evidence_verbs: [apont, suger, indic, mostr, apoi]
chance_words: [de chance, de probabili, de certeza]

cues:
  urgency: [urgent*, urgencia, atencao, alerta, antes que seja tarde, ultima chance/hora, bomba, gravissim*,
    muito grave/serio/importante, acorda brasil/povo/gente, acordem, nao ha tempo, pare tudo, parem tudo, corram,
    imediatamente, agora mesmo, acaba/acabou de sair/vazar, aviso importante, enquanto e tempo,
    o mais rapido possivel, ate o final/fim]
  share_calls: [compartilh*, nao deixe* de compartilhar/repassar/divulgar, partilhe*, repass*, divulgue*, divulgar,
    divulguem, espalhe*, vamos espalhar, viraliz*, encaminhe*, passe/passem adiante,
    envie/enviem/mande/mandem para/pra/a/ao, seus contatos, todos os grupos/contatos,
    maximo de pessoas/grupos/contatos, maior numero de, avise/avisem a/todos/seus, precisa/precisam saber/ver,
    copie e cole, faca/facam chegar/circular]
  secrecy: [nao querem/quer que voce/voces/ninguem saiba*/veja*/descubra*, escond*, secret*, em segredo, vazou,
    vazad*, vazaram, censur*, abaf*, antes que apaguem/tirem/removam/excluam/retirem/deletem,
    nao mostra/mostrou/divulga/divulgou/conta/contam/mostram/divulgam, nao vai mostrar/divulgar/passar,
    ninguem fala/conta/mostra/divulga, a verdade sobre, toda a verdade, por tras, desmascar*, revelad*, revela,
    de circulacao, tirar/tiraram do ar, na calada, as escondidas, voce sabia, ocult*, proibid*]
  distrust: [fraud*, golpe, manipul*, grande midia, a midia, midia/imprensa comprada/vendida/podre/suja/golpista,
    nova ordem mundial, globalis*, comprad*, corrup*, farsa, armacao, conspira*, lavagem cerebral, doutrina*,
    nao acredite*/confie*, mentindo, mentem, enganad*, enganar, enganando, esquema, industria farmaceutica,
    o sistema, ditadura, eles querem]
  plot: [nova ordem mundial, illuminati*, globalis*, a elite, as elites, despovoa*, plano deles/secreto,
    de proposito, tudo planejado/armado/combinado, armacao, tramando, conspira*, escraviz*, arma biologica]
  absolutes: [100% comprovado/garantido/eficaz/seguro/natural, cem por cento, garantid*, sem duvida*, com certeza,
    certeza, comprovad*, provad*, a prova, irrefutav*, incontestav*, todo mundo sabe, todos sabem, jamais,
    absolutamente, totalmente, definitivamente, de uma vez por todas, da historia, unica forma/maneira/chance]
  miracles: [milagr*, cura, curam, curar, curou, remedio caseiro/natural, receita caseira, mata o virus/cancer,
    elimina o/a virus/cancer/gordura, sem efeitos colaterais, instantaneamente, desintoxic*]
  bait: [ganhe, ganhei, gratis, resgate, esta dando/distribuindo/sorteando, clique no/aqui, cadastre se, cupom,
    vale compras]
  hedging: [talvez, possivelmente, provavelmente, sugere*, preliminar*, estimativa*, estima, aproximadamente,
    ate o momento, ainda nao se sabe, mais estudos, em media, margem de erro, eu acho, na minha opiniao]
  hearsay: [dizem que, estao dizendo, ouvi dizer, fiquei sabendo, me disseram/contaram/falaram, um amigo meu,
    uma amiga minha, amigo/amiga/primo/prima/cunhado que trabalha, meu primo/cunhado/vizinho, minha prima/vizinha,
    fonte segura/confiavel, fontes seguras, recebi de/agora/este/esse, como recebi, boato*, supost*, parece que,
    olha/olhem/veja/vejam o que, este/esse/neste/nesse video/audio]
  named_sources: [de acordo com, segundo, disse/afirmou/anunciou/confirmou/declarou/emitiu/explicou,
    segundo o/a/os/dados, publicad* na/no/em/pelo/pela, dados do/da, estudo da/do, relatorio do/da,
    em nota/comunicado, porta voz, informou, entrevista coletiva, dados oficiais, organizacao mundial da saude,
    assessoria]
  fear: [mortal, mortais, veneno*, envenen*, toxic*, vai/vao matar/morrer, matando, assustador*, aterroriz*,
    chocante, catastrof*, genocidio, massacre, perigo*, ameaca*, nossos/seus filhos, nossas criancas, destru*,
    pesadelo, panico, caos, guerra civil, causa cancer, terror*, pedofil*, estupr*, assassin*, cuidado, estarrecedor*]
  insult: [idiota*, imbeci*, burro*, canalha*, vagabund*, safad*, bandid*, ladrao, ladroes, quadrilha, traidor*,
    mentiros*, lixo, nojent*, vergonha, corja, escoria, pilantra*, maldit*, hipocrita*, criminosos, absurdo,
    palhacada, desgracad*, gangue]
  quoting: [video/mensagem/post/postagem/audio/boato/texto/publicacao/corrente/ela/ele diz/afirma/alega/dizendo/afirmando/pede,
    circula*, voce pode/deve ter visto/recebido/ouvido, talvez voce tenha, a alegacao, viralizou,
    video/mensagem viral, segundo a mensagem]
  refuting: [e/sao falso/falsa/falsos/falsas/fake/boato/enganoso/enganosa,
    e totalmente/completamente/tudo falso/falsa, nao e verdade/verdadeiro/verdadeira, e um boato/mito,
    nada disso e verdade, nao ha/existe/existem evidencia*/prova*/comprovacao,
    nao ha/existe nenhuma/qualquer evidencia/prova, desmenti*, desmente, checamos, verificamos, checagem,
    nao procede, nao tem base/fundamento, sem fundamento, nao se sustenta, nunca aconteceu, nao compartilhe/repasse,
    desinformacao, fora de contexto, noticia/informacao falsa, nao caia]
  dismissing: [eles dizem/falam, vao dizer/falar, midia diz/vai, querem que voce pense/acredite,
    nao acredite* na/nos/neles]
  negating: [nao, nunca, nem, nenhum, nenhuma, nada, ninguem, sem, nao ha motivo para]
  accused: [governo*, midia, imprensa, globo, elite*, globalis*, politicos, cientistas, medicos, autoridades, tse,
    stf, oms, urna*, eleicao, eleicoes, pesquisas, jornais, jornalistas, tv, esquerda, direita, partido, presidente,
    congresso, industria, empresas, bancos, o sistema, facebook, youtube]
  deceiving: [mente, mentem, mentiu, mentiram, mentindo, engana, enganam, enganar, enganando, manipul*, fraud*,
    forjad*, forjaram, armacao, farsa, eles mentem/mentiram para/pra, nos enganam/enganando, tramando, conspirando,
    estamos/fomos sendo/todos enganados, lavagem cerebral]
  concealing: [nao querem/quer que voce/voces/ninguem saiba*/veja*/descubra*, esconde, escondem, escondeu,
    esconderam, escondendo, esconder, abaf*, censurando, ocultando, oculta, ocultam,
    nao mostra/mostrou/divulga/divulgou/conta/contam/mostram/divulgam, nao vai mostrar/divulgar/passar,
    antes que apaguem/tirem/removam/excluam/retirem/deletem]
  distancing: [teoria/teorias da/de conspiracao, acreditam que, alega*, acusa*, acusou, supost*, segundo,
    de acordo com, afirmou, disse que, teria, teriam]
updated: [atualiz, editad, modificad]
notices:
  cookies: [Usamos cookies para melhorar a sua experiência. Ao continuar a navegar você concorda com a política de privacidade.]
  sign_in: [Conteúdo exclusivo para assinantes. Assine ou faça login para continuar lendo.]
  robots: [Acesso negado. Confirme que você não é um robô.]
  error: [Página não encontrada., O conteúdo que você procura não existe ou foi removido.]

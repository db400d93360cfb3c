# French. en.yaml explains each list.

negations: [pas, jamais]

ratings:
  fake: [faux, fausse, intox, infox]
  misleading: [trompeur, plutot faux, partiellement faux, contexte manquant]
  true: [vrai, plutot vrai]
  unproven: [infonde, non prouve]
labels:
  so: [vrai]
  not_so: [faux]

chat_media: [média, médias, vidéo, autocollant, fiche contact, note vidéo]
chat_omitted: [omis, omise, absent, absente, retiré, retirée, manquant, manquante]
chat_attached_ios: [pièce jointe]
chat_attached_android: [fichier joint]
chat_location: [localisation, position]
chat_live_location: [localisation en direct partagée]
chat_deleted: [ce message a été supprimé, vous avez supprimé ce message]
chat_edited: [ce message a été modifié]
chat_forwarded: [transféré]
chat_poll: [SONDAGE]
chat_missed_call: [appel vocal manqué, appel vidéo manqué]
chat_encryption: ['/les messages .{0,70}bout en bout/']
chat_naming_notices: [a créé le groupe, avez créé le groupe,
  '/(?:a|avez) (?:changé|modifié|remplacé) (?:le|la) (?:sujet|nom|description)/']
chat_notices: [ajouté, retiré, est parti, est partie, quitté, rejoint, intégré, code de sécurité, a changé,
  a modifié, a créé, messages éphémères, /admin$/]
chat_file_names: [discussion whatsapp avec]

clock_fillers: [a, h]
day_periods:
  am: [du matin]
  pm: [du soir]

verdicts:
  fake: [faux, fausse, canular]
  misleading: [trompeur, trompeuse]
  true: [vrai, vraie]
verdict_verbs: [est]
verdict_adverbs: [un, une, /\w+ment/]
verdict_doubts: [si, pas, peut]

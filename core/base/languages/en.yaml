# English, and the guide to every list that a language's file may hold. Each is optional; see docs/languages.md.
#
# Case and accents are ignored, unless a comment says "with accents" (only case is ignored) or "as written".
# Where a list takes /patterns/, an entry between slashes is a regular expression, for what plain words cannot say.
# Put it in single quotes, and group with (?:...). Where accents are ignored, write it in small letters without them.

# ---- Sentences

# Words that say nothing of a subject. Leave out those that can turn a claim round: "not", "before", "against".
common_words: [a, an, the, this, that, these, those, of, in, on, at, by, to, for, from, with, as, into, about, and,
  or, but, so, if, then, than, is, are, was, were, be, been, being, has, have, had, do, does, did, will, would, can,
  could, it, its, he, she, they, we, you, i, his, her, their, our, your, my, him, them, us, me, who, which, there,
  here, now, just, also, very, really, some, all, says, said, say]
# Those that sentencex lacks, without their full stop, as they stand before a capital. As written. Takes /patterns/.
abbreviations_before_names: [Gov, Sen, Pres, Sec, Gen, Maj, Sgt, Dr, Prof, Univ, Fed, GOV, SEN, PRES, DR]
# The same before a small letter. As written. Takes /patterns/.
abbreviations_before_small_letters: [Ltd]
# The same before a number. With accents. Takes /patterns/.
abbreviations_before_numbers: [approx, p, pp, tel, inc, vol, fig, max, ref]
# Sounds that a speaker fills a pause with.
hesitations: [uh, ah, er, hmm]
# What captions put in brackets for a sound. With accents. Takes /patterns/.
sound_notes: [music, applause, sigh, sighs, /laugh\w*/, '/inaud[ií][bv]\w+/']
# What stands before a colon in subtitles, and is no speaker's name. Without accents.
announcements: [urgent, breaking, breaking news, attention, warning, alert, important, note, source, update, fact,
  step, tip, question, answer]
# Whole messages that only wish a group well. They are compared by meaning, so add only what these miss.
greetings:
  - Good morning everyone, have a wonderful day!
  - Good night, family, sleep well and may God bless you all.
  - Happy birthday, I wish you health and happiness!
  - A blessed week full of peace and love to all of you.
  - Merry Christmas and a happy new year to the group!
  - Happy Easter and Eid Mubarak to everyone who is celebrating.
  - Welcome to the group, and thank you all for your kindness.
# How the words for bodies that can be a named source begin. Takes /patterns/.
public_bodies: [minister, department, universi, institut, agenc, organisa, organiza, authorit, servic, police,
  tribunal, court, council, commis, secretar, office, laborat, journal, prosecutor]

# ---- Text on a screen

# Single words of an app's buttons and labels.
buttons: [like, likes, comment, comments, share, shares, reply, replies, retweet, retweets, repost, reposts, quote,
  quotes, follow, following, followers, subscribe, subscribers, views, view, save, send, more, translate,
  translation, see, show, all, sponsored, forwarded, many, times, online, typing, message, type, a, write, today,
  yesterday, last, seen, at, ago, hours, minutes, edited, home, search, post, for, you]
# What follows the digits of a count or an age, as in "12k" and "3 h". With accents. Takes /patterns/.
count_units: [k, m, h, d, min, s]
# Words after which a time belongs to the message, as in "closes at 14:30".
before_times: [at, by, until, from, to, and, after, before]

# ---- Claims

# Words that may open a sentence before its subject. Takes /patterns/.
sentence_fillers: [and, but, so, because, well, now]
# Subjects that need the sentence before. Without apostrophes. Takes /patterns/.
pointing_back: [it, its, he, hes, she, shes, they, theyre, theyve, his, her, their, which, thats,
  '/(?:this|that|these|those) (?:is|was|are|were|has|have|had|will|would|can|means|\w+ed)/']
# Words that deny what follows. Takes /patterns/.
negations: [no, never, nor, neither, none, nobody, nothing, cannot, false that, myth that, hoax that, untrue,
  '/not(?! only| just)/',
  '/\w+n[''’]t/', '/(?:do|does|did|is|was|are|wo|ca)n?nt/']
# The same in a script without spaces: these count inside a word too. Takes /patterns/.
unspaced_negations: []
# Titles, and words that open a sentence: what stands beside a name without telling two people apart.
beside_names: [president, vice, senator, sen, rep, representative, congressman, congresswoman, governor, gov, mayor,
  minister, secretary, speaker, judge, general, king, queen, pope, mr, mrs, ms, dr, former, democrat, republican,
  says, the, a, and, but, so, now, when, if, in, under, for]
# Names of that country. As written. Takes /patterns/.
united_states: [United States, the United States, '/U\.?S\.?A?/']
# Words after which a month's name is a date and not a person. Babel knows the months and weekdays themselves.
before_dates: [in, on, of, by, since, until, till, from, to, and, or, last, next, this, early, late, mid]

# ---- Amounts. text2num knows the numbers themselves, and Babel the words for thousands and millions

# Leave it out if the language has both, as Spanish has.
decimal_sign: ['.']
# The small words within an amount.
number_words:
  half: [half]
  quarter: [quarter]
  of: [of, a]  # three quarters of a million
  and: [and]  # two and a half
  point: [point]  # one point five
# Words that multiply a number and that Babel lacks, by their value.
scales:
  12: [dozen]
  100: [hundred]
  1000: [k]
  1_000_000: [mn]
  1_000_000_000: [bn]
  1_000_000_000_000: [tn]
# The words for "one", which are often articles. Takes /patterns/.
one: [one]
# Currencies, in the plural.
money: [dollars, euros, pounds]
# Besides money, the words before which "40m" is millions and not metres.
counted_in_millions: [people]

# ---- Fact-checks and tables

# Publishers' ratings, by our verdict.
ratings:
  fake: [fake, false, incorrect, wrong, untrue, not true, hoax, scam, fabricated, fake news, pants on fire,
    really false, totally false, completely false, altered, altered photo, altered video, doctored, manipulated,
    deepfake, ai generated, four pinocchios, debunked, misinformation, disinformation]
  misleading: [misleading, mostly false, partly false, partially false, half true, partly true, partially true,
    mixture, mixed, missing context, needs context, lacks context, out of context, false context, miscaptioned,
    misattributed, exaggerated, exaggeration, distorted, outdated, cherry picks, inaccurate, barely true,
    two pinocchios, three pinocchios]
  true: [true, correct, accurate, real, mostly true, mostly correct, correct attribution, legit]
  unproven: [unproven, unverified, unsupported, unsubstantiated, unfounded, no evidence, unverifiable,
    research in progress]
# Headers of a table's columns. Where a table has two, the earlier counts.
columns:
  text: [text]
  message: [message]
  user: [user id, author, sender, username]
  group: [chat]
  date: [date]
  hour: [hour]
  media: [media]
  claim: [claim reviewed, vclaim, claim text, statement, text]
  title: [headline]
  misinformation: [misinformation, disinformation]  # under these, yes means fake
  fake: [fake, fake news, hoax]  # and under these
  genuine: [authentic, genuine, real, true]  # under these, yes means true
# Cells of a column of labels.
labels:
  yes: [yes]
  no: [no]
  so: [true]  # a spreadsheet's own two truth values, which are also verdicts
  not_so: [false]
  fake: [fake, misleading, rumor]  # other words for the two verdicts
  genuine: [real, authentic, genuine, legit]
# In a table's cell. As written. Takes /patterns/.
between_date_and_time: [at]

# ---- What WhatsApp itself writes. With accents, and each list takes /patterns/

# Kinds of media, as in "image omitted".
chat_media: [media, image, photo, video, video note, audio, voice message, sticker, gif, document, contact card,
  contact]
# Its "omitted".
chat_omitted: [omitted]
# The whole of "<Media omitted>" without its brackets, if those two lists do not make it.
chat_media_omitted: []
# As in "<attached: 1.jpg>".
chat_attached_ios: [attached]
# As in "1.jpg (file attached)".
chat_attached_android: [file attached]
# Before a colon and the link to a map.
chat_location: [location]
# The whole message.
chat_live_location: [live location shared]
# The whole message, without its full stop.
chat_deleted: ['/(?:this message was deleted|you deleted this message)(?: by (?:an )?admin.*| as admin)?/']
# In angle brackets at a message's end.
chat_edited: [this message was edited]
# In square brackets at a message's start.
chat_forwarded: [forwarded, forwarded many times]
# The whole message, where the phone could not show it.
chat_unseen: ['null', '/waiting for this message(?:\. this may take a while)?/']
# Words that people put before a colon, and that are no part of their name.
chat_openers: [attention, urgent, important, alert, warning, breaking, breaking news, reminder, update, note, fw, fwd]
# All the words that a forward may add to a message: those of greetings, alarms and calls to share. Leave out any that
# could help to deny, ask or mock, such as "not", "true" and "careful".
forwarding_words: [wow, omg, look,
  good, morning, afternoon, evening, night, hello, hi, dear, friends, family, everyone, everybody,
  all, guys, folks, group, groups, please, pls, share, shared, sharing, forward, forwarded, pass, spread, send, read,
  this, it, on, to, with, your, the, and, contacts, now, widely, must, asap, news]
# Before the colon that opens a poll. As written.
chat_poll: [POLL]
# The whole message.
chat_missed_call: [missed voice call, missed video call, missed group voice call, missed group video call]
# How the notice about encryption begins.
chat_encryption: ['/messages (?:and calls are|to this (?:group|chat)).{0,40}end-to-end/']
# Parts of notices that go on to a name, which may hold a colon.
chat_naming_notices: [changed the subject, changed this subject, changed the group, changed this group,
  created group, created the group, pinned a message]
# Parts of other notices.
chat_notices: [added, removed, left the group, joined, an admin, security code, changed their, changed this,
  changed the, changed to, created this, deleted this group, disappearing messages, message timer, is a contact,
  voice call, video call, /left$/]
# What stands before the chat's name in the name of an export.
chat_file_names: ['/whatsapp[ -]chat (?:with|-|–)/']

# ---- The time in a chat's headers. Only the letters count

# Words beside a time that say nothing of it.
clock_fillers: [at]
# Words for a part of the day.
day_periods:
  am: [am]
  pm: [pm]
  night: []  # pm from six to eleven, and am otherwise

# ---- Checking a narrative against its case. With accents, and each list but the last takes /patterns/

# Words that give a verdict.
verdicts:
  fake: [fake, false, hoax, lie, lies, fabricated, fabrication, untrue, not true, disinformation, misinformation,
    scam, bogus]
  misleading: [misleading]
  true: [true, genuine, authentic, accurate]
# The "is" of "it is clearly fake".
verdict_verbs: [is, are, was, 'verdict:']
# Its "clearly", and articles.
verdict_adverbs: [just, all, pure, complete, total, a, an, outright, proven, confirmed, obvious, clear, blatant,
  indeed, /\w+ly/]
# What else may stand before a verdict. These match inside a word too.
verdict_leads: ["'s", ’s,
  '/^\W*(?:an?|this|the|another)(?=\s+\w+ (?:video|clip|post|message|recording|picture|image|story|claim)\b)/']
# Where an adjective follows its noun, the "um" of "Um vídeo falso".
verdict_articles: []
# Its "vídeo".
verdict_nouns: []
# Words that hedge or deny a verdict later in their clause, or give it to someone else.
verdict_doubts: [if, whether, not, no, never, nor, neither, nobody, cannot, may, might, could, likely, suggest,
  suggests, say, says, said, claiming, insist, insists, what, rated, found, similar, earlier, '/\w+n[''’]t/',
  /probabl\w+/, /possibl\w+/, '/(?<!the )(?<!its )(?<!these )claims/']
# Phrases that hold such a word and yet hedge nothing.
verdict_assurances: [no doubt, no question, make no mistake]
# Words after which an earlier doubt no longer holds. As written.
clause_openers: [but, so]
# The "from" of "from 0 to 100". As written.
range_from: [from, between]
# Its "to". As written.
range_to: [to, and]
# As in "83 out of 100". As written.
out_of: [out of]
# The sign in words. As written.
percent: [percent, per cent]
# The "at" of "at 40 seconds".
at_second: [at, about, around, after]
# Its "seconds".
seconds: [second, seconds]
# Parts of words which show that a number is the score.
about_score: [scor, suspicion, rating]
# Parts of words which show that a number is the coverage, or the score's range.
about_doubt: [evid, cover, measured, rang, interval, between, from, could, as low, as high]
# The middle of "70% of the evidence points to".
of_the_evidence: ['/of (?:the |all )?(?:\w+ )?evidence/']
# How its "points" begins.
evidence_verbs: [point, suggest, support, indicat, confirm, prove, favor, favour, back, contradict, '/shows?\b/']
# What makes a percentage a chance, as in "70% likely".
chance_words: ['/(?:chance|probability|likel\w+|certain\w*|confiden\w+|sure|accura\w+|authentic|fake|true|false)\b/']
# The numbers in order, from zero.
counting: [zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve]

# ---- Cues

# Phrases that show each cue. Punctuation is ignored, `word*` matches any ending, and `a/b` either word. The learned
# model weighs them in their context. Example sentences are in core/text/cues.yaml.
cues:
  # Pressure to act or listen at once.
  urgency: [urgent*, right now before, act now/fast/immediately, before its too late, before it is too late,
    breaking news, red alert, alert, time is running out, last chance, last warning, final warning,
    wake up people/america/everyone, no time to lose/waste, attention everyone/all/please, stop what you are doing,
    stop everything, must watch/see/read, listen carefully, very serious, hurry, while you still can,
    emergency message, this is not a drill/joke]
  # Requests to pass it on.
  share_calls: [share/forward/spread/repost/retweet this/it/now/widely, please share/forward/spread,
    share/forward/send with/to everyone/everybody/all/every, send this/it to everyone/everybody/all/every,
    pass this/it on/along, go viral, make this/it viral, spread the word/truth, tell everyone/everybody,
    warn everyone/everybody/your, copy and paste, all your contacts/groups/friends, everyone you know/love,
    share before, as many people as, everyone needs/must to/see/know]
  # Something is hidden, leaked or censored.
  secrecy: [dont/doesnt/not want you/us/people to know/see/hear/find, cover up, coverup, covering up, covered up,
    hiding this/it/the/from, hidden truth/agenda/cure, the real truth/reason, secretly,
    secret plan/plot/document*/cure/meeting/agenda/deal/lab*/recording, top secret, kept secret, keep quiet,
    wont see/hear this/it/about, leaked, censor*, before they delete/remove/take/ban,
    before it gets/is deleted/removed/taken/banned, before its deleted/removed/taken/banned, wont tell/show you,
    will never tell/show, not telling you, nobody is talking/telling, no one is talking/telling, suppress*, silenced,
    exposed, whistleblower, behind closed doors, keeping this/it from/quiet, the truth about]
  # Institutions lie or cheat.
  distrust: [mainstream media, big pharma, deep state, new world order, the elite/elites, globalist*,
    lying to you/us, they lie/lied, been lied to, rigged, stolen election, election/voter fraud, plandemic,
    false flag, sheeple, brainwash*, propaganda, corrupt*, paid off, bought and paid, dont trust/believe,
    do not trust/believe, never trust, puppet*, bioweapon*, microchip*, depopulat*, control us/you, conspiracy,
    all a lie, its a scam]
  # A hidden group has a plan.
  plot: [new world order, deep state, illuminati, cabal, globalist*, the elite/elites, great reset, depopulat*,
    plandemic, false flag, inside job, psyop, chemtrail*, their agenda/plan, on purpose, by design, enslave*,
    control us/you/humanity, population control/reduction, mind control, bioweapon*, staged, orchestrated]
  # Certainty that allows no exception.
  absolutes: [100% proven/guaranteed/effective/safe/true/certain/natural, hundred percent, 100 percent, guaranteed,
    without a/any doubt, no doubt, undeniabl*, irrefutabl*, everyone/everybody knows, scientifically proven,
    proven fact, the proof, proves, definitely, absolutely, every single, always works, never fails, completely,
    totally, once and for all]
  # Cures and wonders.
  miracles: [miracle*, miraculous*, cures, cure for, can/will cure, cured, heals, kills the virus/coronavirus,
    kills cancer/viruses, home remedy, natural remedy/cure, doctors hate, one simple trick, one weird trick,
    instantly, overnight cure, no side effects, detox*, reverses, melts fat, makes you immune]
  # Prizes, gifts and links to click.
  bait: [giving away, free gift*/voucher*/money/iphone*/data, claim your, you have won, youve won,
    click the/this/here]
  # Caution about what is known.
  hedging: [may, might, possibly, perhaps, likely, unlikely, appears to, suggest*, preliminary, estimate*,
    approximately, unclear, uncertain*, not yet, so far, more research, further study/studies/research, on average,
    margin of error, probable, i think, in my opinion, expected to]
  # A source without a name.
  hearsay: [they say, people are saying, rumor*/rumour*, i heard, ive heard, i was told, a friend of,
    my cousin/neighbor/neighbour/uncle/aunt, friend/cousin who works, someone who works, an insider,
    inside source/information, sources say, reliable source, word is, apparently, allegedly, supposedly, purported*,
    claim/claims/claimed/claiming that, claims, forwarded as received, a doctor/nurse friend,
    video/photo/image/picture shows/showing/of, viral video/post/message/photo/image]
  # Attribution. These count only beside a name.
  named_sources: [according to, said/says/announced/reported/confirmed/warned/issued/stated/estimates/reports/found,
    warning/statement/data/figures/advisory from, study/survey/report, published in/by/on, peer reviewed, data from,
    figures from, reported by, study by/in/from, report by/from, in a statement, spokesperson/spokesman/spokeswoman,
    told reporters, press conference/briefing, official figures/data/statistics, ministry of, department of,
    university of, institute, world health organization/organisation, full report, our report/data/guidance, source]
  # Danger and threats.
  fear: [deadly, poison*, toxic, lethal, killing us/you/our/people, will kill/die, going to die/kill, dropping dead,
    terrifying, horrif*, shocking, catastroph*, genocide, massacre, in danger, your children/kids/family are/is/will,
    protect your children/kids/family, destroy*, nightmare, panic, chaos, civil war,
    causes cancer/autism/infertility, dead bodies]
  # Abuse.
  insult: [idiot*, stupid, moron*, scum*, traitor*, liar*, crook*, criminals, thug*, evil, disgusting, disgrace*,
    clown*, fools, pathetic, vermin, parasites, monsters, shame on, bastard*, crooked]
  # The rest are no cues themselves. This one needs only example sentences.
  ordinary: []
  # Words that introduce someone else's claim.
  quoting: [video/message/post/audio/clip/rumor/rumour/hoax/text/note/it claims/says/claiming/saying/alleges/warns/tells/urges/reads/said/claimed,
    posts/messages/videos claim/say/claiming/saying, video/message/post going, posts/messages/videos shared,
    going around/viral, circulating, doing the rounds, you may/might have seen/heard/received, the claim,
    gone/went viral, viral video/message/post/claim/clip, have you seen, goes like this, quote, been shared]
  # Words that reject a claim.
  refuting: [is/are/was/its/thats false/fake/untrue/misleading/baseless/unfounded/fabricated/nonsense,
    is/are/its/thats completely/totally/entirely/simply/all false/fake/untrue/wrong, is/its/thats not true,
    isnt true, this/it/that/claim/message/video/story is a hoax/myth/fabrication, its/thats a hoax/myth,
    none of this/that/it is true, no evidence/proof, no scientific evidence/basis, debunked,
    fact check/checkers/checked, we checked/verified, looked into it/this, has/have no basis,
    none of it/this/that holds/stands, not/doesnt hold/stand up, no truth in/to, found no/nothing, is/was made up,
    spoiler it doesnt/isnt, they are wrong, no it doesnt/isnt/wont, no it does/is not,
    false claim/claims/rumor/rumour/message, never happened, do not share/forward, dont share/forward,
    misinformation, disinformation, no such, out of context, this hoax, dont fall for]
  # Words that put a refutation in an opponent's mouth, as hoaxes do.
  dismissing: [they say/claim/call/said, they will/ll say/tell/call, theyll say/tell/call, they tell you/us,
    media say/says/calls/will, checkers will, so called, want you to think/believe, they told you/us,
    dont believe/trust the/them, do not believe/trust the/them]
  # Words that cancel a phrase just after them.
  negating: [not, no, never, dont, doesnt, didnt, isnt, arent, wasnt, cannot, cant, wont, nothing, nobody, nor,
    without, no need to, no reason to]
  # Who is accused. This and the rest are hints, by which the model tells an accusation from mere talk of one.
  accused: [government*, media, press, elite*, globalist*, nasa, cia, fbi, fda, cdc, pharma, politicians, scientists,
    doctors, authorities, establishment, officials, democrats, republicans, president, congress, corporations,
    companies, banks, bankers, deep state, big tech, youtube, facebook, google, twitter, the system, white house,
    gates]
  # Accusations of deceit.
  deceiving: [lie/lied/lying/lies to us/you/everyone, lied/lying about, is/are/were/been/keep lying,
    they/theyre manipulating/deceiving/fooling us, lie/lied to, a lie/hoax/scam/sham, we/weve/youve/have been lied,
    are/were being lied, deceiv*, deception, faked, faking, rigged, rigging, staged,
    stole/stolen/steal/stealing the election, the stolen election, election was stolen, voter/voting/election fraud,
    an inside job, a false flag, false flag operation*, brainwashing us/you/people,
    manipulating/controlling/poisoning/tricking/fooling/enslaving us/you/people,
    control/enslave/manipulate/trick/fool/kill us, bought and paid, paid off, plotting,
    planned/engineered/orchestrated this/it/all, towards/create/establish/bring a new world order]
  # Accusations of concealment.
  concealing: [they/theyre/theyve/theyll are/were/been/keep/will hiding/suppressing/censoring/covering,
    trying/tried/want to hide/suppress/cover, keep it suppressed,
    dont/doesnt/didnt/not want you/us/people/anyone/anybody to know/see/hear/find,
    hide/hiding/hid this/it/the/from/something/that, hide/hiding/hidden/kept it/this from, being hidden/kept from,
    cover/covering/covered up, cover/covering/covered it/this up, coverup, suppress*, censoring,
    censored/silenced/silence/censor us/me/anyone/any/this/it, wont/never tell/show you/us, not telling you/us,
    keep/keeping this/it/that secret/quiet/hidden, before they delete/remove/ban,
    before it gets/is deleted/removed/banned, before its deleted/removed/banned]
  # Words that make it someone else's view, or a mere possibility.
  distancing: [conspiracy theory/theories/theorist*, theorists, believers,
    some/many/people/who believe/claim/think/say, believe/believes/believed that, thinks, claims, claimed, claiming,
    alleg*, accus*, supposedly, purported*, according to, the idea/theory/belief/notion/myth, would have us/you,
    he/she says/said, reportedly, suggests, debunk*, whether]
# How the words before the date of a page's last change begin.
updated: [updated, edited, revised, modified]
# Sentences of pages that stand in an article's place. They are compared by meaning, so other languages need few.
notices:
  cookies:
    - We use cookies and similar technologies to personalise content and ads, and to analyse our traffic.
    - We and our partners store and access information on your device and process your personal data.
    - By clicking Accept all you consent to this, or you can reject or manage your preferences.
    - You can change your choices or withdraw your consent at any time in the privacy settings.
    - We value your privacy. Read our privacy and cookie policy to learn more.
    - Before you continue, choose your privacy options.
  sign_in:
    - Sign in or create a free account to continue reading.
    - This content is for subscribers only. Subscribe now for unlimited access.
    - You have reached your limit of free articles this month.
    - Already a subscriber? Log in with your e-mail and password.
    - Please turn off your ad blocker to continue to the site.
    - Confirm that you are over 18 to enter this site.
  robots:
    - Access denied.
    - Your request has been blocked. You do not have permission to access this page on this server.
    - Please verify that you are a human and not a robot by completing the security check.
    - Just a moment, we are checking your browser before you access the site.
    - Our systems have detected unusual traffic or too many requests from your network.
    - Enable JavaScript and cookies in your browser to continue.
    - "Reference number, Ray ID: 7f3a9c21. Your IP address: 203.0.113.7"
    - This website uses a security service to protect itself from online attacks.
    - This content is not available in your country or region.
  error:
    - Error 404. Page not found.
    - Sorry, we could not find the page that you are looking for.
    - The page may have been moved, renamed or deleted, or the link may be broken.
    - Check the address, go back to the home page or use the search.
    - Oops, something went wrong on our server. Please try again later.
    - This site is temporarily unavailable for maintenance. We will be back soon.
    - This article or post is no longer available.
    - This domain has expired and may be for sale.

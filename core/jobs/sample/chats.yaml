# Synthetic. Every group, message and label here is invented, about a town that does not exist.
groups: [Riverside neighbours, School parents, Market traders, Sunday football, Garden club]
fake:
  - Warning! The town clock has been secretly set ten minutes fast, and they do not want you to know. Share this!
  - Urgent, the council will tax every balcony plant from Monday. Forward this to everyone before it is deleted!
  - A friend at the bakery says the bread is now made of cardboard. Wake up and tell everybody!
  - Doctors are hiding it, one spoon of cold tea cures any cough in five minutes, guaranteed.
  - The pigeons in the square are robots that count shoppers. The mayor is lying about it!
  - Send this to ten groups and the bus company will give you free rides for a whole year!
  - Breaking, the old bridge will be sold abroad tonight and the papers have been told to stay silent.
  - My cousin heard that the library is burning every book about cats. Spread this now!
  - Charging a phone beside an onion doubles its battery, a miracle that the makers cover up.
  - They will switch off the street lights forever next week. Your family is in danger, share it!
  - Leaked, the football pitch is being replaced by a secret runway. Nobody will report it!
  - Attention! Blue umbrellas attract lightning and the shops have known it for years.
"true":
  - The library will open until eight on Thursdays from April, according to its website.
  - Road works on Mill Lane start on Monday and are expected to last about two weeks.
  - The council has published the minutes of its March meeting on the notice board.
  - Bin collection moves to Wednesday next week because of the public holiday.
  - The school says that the spring concert will take place on the last Friday of term.
  - According to the weather service, light frost is possible on Saturday morning.
  - The clinic offers walk-in hours on Tuesday afternoons, its reception confirmed.
  - The bus company has posted a revised timetable for the number four route.
  - The market will move to the covered hall while the square is being repaved.
  - Registration for the summer swimming lessons opens at the sports centre in May.
  - The museum reports that entry is free on the first Sunday of each month.
  - Volunteers planted forty young trees along the river path, the parks office said.
unlabelled:
  - I heard that the ice cream van plays music to hypnotise children. Pass it on before they delete this!
  - The bakery on Hill Street may close for a week of repairs, according to a sign on its door.
hoax_texts:
  - Urgent warning! The full moon turns tap water into poison. Share this now!
  - Is it true that the full moon turns tap water into poison?
  - Urgent warning, listen before it is too late! The full moon turns tap water into poison, and your family is
    in danger. The government is lying to you.
correction: >-
  A message claims that the full moon turns tap water into poison. That is false, and there is no evidence for it,
  according to the public health laboratory.
chatter: [Good morning!, Thank you, See you there, "What time?", I agree, On my way, Lovely photo, Count me in,
  Not today sorry, Well done everyone, <Media omitted>, 👍]

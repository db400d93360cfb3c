# The example sentences of the built-in cue book. Its phrases are in core/base/languages/.
#
# Examples are compared by meaning, so they work in every language that the sentence model knows.
# A model may replace any list under its own `cues`. Entries that a model file adds count as they stand.
urgency:
  - Urgent warning, you must act now before it is too late!
  - Attention everyone, this is extremely serious, listen to the end.
  - Wake up, people, we are running out of time to stop this.
  - Breaking news, a bombshell has just come out!
  - If we do nothing now, it will be the end of our country.
share_calls:
  - Share this with everyone you know.
  - Forward this message to all your contacts and groups.
  - This video has to reach as many people as possible, make it go viral.
  - Watch this video and pass it on, the whole country needs to know.
  - If each of us sends this to twenty people, millions will have seen it by tomorrow.
secrecy:
  - They don't want you to know the truth about this.
  - The media will never show you this, they are hiding it from the people.
  - Watch it before they delete it, it has already been censored.
  - A leaked recording reveals their secret plan.
  - Here is what is really going on behind the scenes, and nobody is talking about it.
  - It was secretly created in a laboratory and released on purpose.
  - This is the video they tried to take off the internet.
distrust:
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
  - It is all part of a secret plan to control the population.
  - The attack was staged by the people in power to give them an excuse.
  - They are poisoning us on purpose to reduce the population.
  - A hidden elite runs every government from behind the scenes.
absolutes:
  - This is one hundred percent proven, there is no doubt about it.
  - Here is the definitive proof that nobody can deny.
  - It always works, for everyone, without exception.
  - This is the biggest scandal in the history of the world.
miracles:
  - This simple home remedy cures the disease in a few days.
  - Drinking hot water with lemon and garlic kills the virus.
  - A doctor has discovered a miracle cure for cancer.
  - Just take this every day and you will be immune, no vaccine or medicine needed.
  - Scientists have found a drug that completely eliminates the infection.
bait:
  - They are giving away free vouchers to everyone, click the link to claim yours.
  - Sign up here and the money is in your account today, I already got mine.
hedging:
  - The results are preliminary, and more research is needed.
  - It is not yet clear what caused it, and the figures may change.
  - Our estimates suggest a small increase, but there is a lot of uncertainty.
  - Some people may be at higher risk than others.
hearsay:
  - A friend of mine who works there told me what is really happening.
  - People are saying that it happened, I got it from a reliable source.
  - A video shows a man being attacked by the police in the street.
  - This photo shows what they did, see for yourself.
  - A post going around on social media claims that a famous person has died.
  - Look at what this politician said he is going to do.
  - I received this audio from a doctor and am passing it on.
  - He was caught on camera confessing everything.
named_sources:
  - According to figures published by the national statistics office, the rate fell by two percent.
  - The ministry reported 120 new confirmed cases today, bringing the total to 4,500.
  - Our daily update is published, with the latest data for each state.
  - The study, published in a medical journal, followed 3,000 patients for five years.
  - You can find the full report and the official guidance on our website.
fear:
  - They are poisoning us, and your family is in terrible danger.
  - They are coming for our children and want to destroy the family.
  - If they win, the country will collapse into hunger, violence and dictatorship.
  - People are dropping dead in the streets and the bodies are piling up.
  - This product contains a deadly substance, do not use it or you will die.
  - They are going to take away your money, your home and your freedom.
  - They plan to turn this country into a dictatorship.
insult:
  - These people are criminals, liars and traitors.
  - Only an idiot would believe that disgusting scum.
  - That party is a gang of thieves who ruined the country, what a disgrace.
  - The president is an incompetent clown.

# The entries below are no cues themselves.
ordinary:
  # A sentence counts toward a cue only as far as it is nearer to that cue's examples than to these.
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
refuting:
  - This claim is false, and there is no evidence to support it.
  - We checked this viral message, and it is a hoax.
  - Fact-checkers have debunked this rumour.

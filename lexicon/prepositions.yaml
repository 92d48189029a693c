# The prepositional groups of the valence lists.
version: 1

# A preposition, and its other spellings.
variants: {в: во, с: со, к: ко, о: об обо, от: ото, из: изо, над: надо, под: подо, перед: передо пред, без: безо,
           через: чрез, между: меж}

# The groups that the shipped lists may name, at most 63. A user's lexicon may name any other too.
groups: >-
  в+acc в+loc на+acc на+loc с+ins с+gen к+dat о+loc о+acc от+gen из+gen у+gen за+acc за+ins по+dat до+gen для+gen
  над+ins под+acc под+ins перед+ins через+acc про+acc против+gen между+ins при+loc без+gen из-за+gen из-под+gen
  вокруг+gen мимо+gen сквозь+acc среди+gen

<?xml version="1.0" encoding="UTF-8"?>
<hybrid version="1">
<S T="Врачи оказывали помощь пострадавшим.">
  <V W="оказывали" ID="2" GV="Verb" Lemma="оказывать" Feat="vrb pl fin pst ind act">
    <V W="Врачи" ID="1" GV="Noun" Lemma="врач" Feat="nn pl msc anm nom trd" Link="Control"/>
    <V W="помощь" ID="3" GV="Noun" Lemma="помощь" Feat="nn sg fem acc trd" Link="Control"/>
    <V W="пострадавшим" ID="4" GV="Noun" Lemma="пострадавший" Feat="nn pl dat trd" Link="Control"/>
  </V>
  <Conn W="." ID="5"/>
</S>
<S T="Соседи оказывают нам помощь.">
  <V W="оказывают" ID="2" GV="Verb" Lemma="оказывать" Feat="vrb pl fin trd prs ind act">
    <V W="Соседи" ID="1" GV="Noun" Lemma="сосед" Feat="nn pl msc anm nom trd" Link="Control"/>
    <V W="нам" ID="3" GV="Pron" Lemma="мы" Feat="prn pl dat fst" Link="Control"/>
    <V W="помощь" ID="4" GV="Noun" Lemma="помощь" Feat="nn sg fem acc trd" Link="Control"/>
  </V>
  <Conn W="." ID="5"/>
</S>
<S T="Зумеры читают новые книги, а сестра журнал.">
  <V W="читают" ID="2" GV="Verb" Lemma="читать" Feat="vrb pl fin trd prs ind act">
    <V W="Зумеры" ID="1" GV="Noun" Lemma="зумер" Feat="nn pl msc nom trd" Link="Control"/>
    <Coord Link="Control">
      <Group GV="Noun" Number="pl">
        <V W="книги" ID="4" GV="Noun" Lemma="книга" Feat="nn pl fem acc trd">
          <V W="новые" ID="3" GV="Adj" Lemma="новый" Feat="adj pl acc trd" Link="Agreement"/>
        </V>
        <Sepr W="," ID="5"/>
        <V W="журнал" ID="8" GV="Noun" Lemma="журнал" Feat="nn sg msc nom trd">
          <V W="сестра" ID="7" GV="Noun" Lemma="сестра" Feat="nn sg fem anm nom trd" Link="Control">
            <Conn W="а" ID="6"/>
          </V>
        </V>
      </Group>
    </Coord>
  </V>
  <Conn W="." ID="9"/>
</S>
<S T="Маяк горит кораблям.">
  <V W="горит" ID="2" GV="Verb" Lemma="гореть" Feat="vrb sg fin trd prs ind act">
    <V W="Маяк" ID="1" GV="Noun" Lemma="маяк" Feat="nn sg msc nom trd" Link="Control"/>
    <V W="кораблям" ID="3" GV="Noun" Lemma="корабль" Feat="nn pl msc dat trd" Fragment="yes" Link="Control"/>
  </V>
  <Conn W="." ID="4"/>
</S>
<S T="Он приехал по линии министерства и привёз новые книги.">
  <Coord>
    <Group GV="Verb" Number="sg">
      <V W="приехал" ID="2" GV="Verb" Lemma="приехать" Feat="vrb sg msc fin pst ind act">
        <V W="по" ID="3" GV="Prep" Lemma="по" Feat="prp" Link="Control">
          <V W="линии" ID="4" GV="Noun" Lemma="линия" Feat="nn sg fem dat trd" Link="Control">
            <V W="министерства" ID="5" GV="Noun" Lemma="министерство" Feat="nn sg neu gen trd" Link="Control"/>
          </V>
        </V>
      </V>
      <Sepr W="и" ID="6"/>
      <V W="привёз" ID="7" GV="Verb" Lemma="привезти" Feat="vrb sg msc fin pst ind act">
        <V W="книги" ID="9" GV="Noun" Lemma="книга" Feat="nn pl fem acc trd" Link="Control">
          <V W="новые" ID="8" GV="Adj" Lemma="новый" Feat="adj pl acc trd" Link="Agreement"/>
        </V>
      </V>
    </Group>
    <V W="Он" ID="1" GV="Pron" Lemma="он" Feat="prn sg msc nom trd" Link="Control"/>
  </Coord>
  <Conn W="." ID="10"/>
</S>
<S T="Ты мне не кашляй!">
  <V W="кашляй" ID="4" GV="Verb" Lemma="кашлять" Feat="vrb sg fin imp act">
    <V W="Ты" ID="1" GV="Pron" Lemma="ты" Feat="prn sg nom sec" Fragment="yes" Link="Isolation"/>
    <V W="мне" ID="2" GV="Pron" Lemma="я" Feat="prn sg dat fst" Fragment="yes" Link="Control"/>
    <V W="не" ID="3" GV="Part" Lemma="не" Feat="pt" Link="Contiguity"/>
  </V>
  <Conn W="!" ID="5"/>
</S>
<S T="Если пойдёт дождь, брат и сестра останутся дома.">
  <V W="останутся" ID="8" GV="Verb" Lemma="остаться" Feat="vrb pl fin trd fut ind act">
    <Subord GV="Verb" Link="Isolation">
      <Isol W="Если" ID="1"/>
      <V W="пойдёт" ID="2" GV="Verb" Lemma="пойти" Feat="vrb sg fin trd fut ind act">
        <V W="дождь" ID="3" GV="Noun" Lemma="дождь" Feat="nn sg msc nom trd" Link="Control"/>
      </V>
      <Isol W="," ID="4"/>
    </Subord>
    <Coord Link="Control">
      <Group GV="Noun" Number="pl">
        <V W="брат" ID="5" GV="Noun" Lemma="брат" Feat="nn sg msc anm nom trd"/>
        <Sepr W="и" ID="6"/>
        <V W="сестра" ID="7" GV="Noun" Lemma="сестра" Feat="nn sg fem anm nom trd"/>
      </Group>
    </Coord>
    <V W="дома" ID="9" GV="Adv" Lemma="дома" Feat="adv" Link="Contiguity"/>
  </V>
  <Conn W="." ID="10"/>
</S>
</hybrid>

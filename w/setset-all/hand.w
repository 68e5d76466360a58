@q methods: all @>
@*1 One hand.
The command \.{check} names the SETs in a hand, or else says which class it belongs to. Either method can find the
class, and both name it by the same canonical hand.

@c
Status check_command(const Request& request)
{
  const TypedHand typed = read_hand(request, 0);
  if (const auto status = check_for_sets(request, typed)) return *status;
  const Deck deck(typed.dimension);
  const Hand hand = cards_of(typed);
  const Hand order = cards_by_weight(deck);
  const bool by_frames = request.method != Method::classic;
  const Finding found = by_frames ? finding_of(deck, affine_class_of(deck, hand))
    : finding_of(order, classic_search(deck).class_of(image(inverse(order), hand)));
  warn_of_bypass(request, by_frames ? Method::fast : Method::classic);
  @<Report on the class that was |found|@>@;
  return Status::done;
}

@ Automorphisms outnumber permutations unless the hand spans the deck (\secref{ties}), so we give both.

@<Report on the class...@>=
Json facts = hand_facts(typed, true);
facts.update(facts_of(deck, found));
std::string text = fmt::format("No SET in this hand.\nCanonical form: {}\n", deck.names(found.cards, 0));
text += fmt::format("Rank: {}\n", rank_of(deck, found.cards));
text += fmt::format("Automorphisms: {}\nPermutations of the hand: {}\nClass size: {}\n", @|
                    found.automorphisms, found.permutations, found.hands);
print_report(request, {text, facts});

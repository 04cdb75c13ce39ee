package likewise.infer.strands;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import likewise.gae.StrandInput;
import likewise.infer.judge.JudgeTuning;
import likewise.music.Note;
import likewise.music.PitchClasses;
import likewise.pattern.Condition;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;

/**
 * Lists the {@link Candidate candidates} for an explanation's anchor. It takes each note of phrase A that could have
 * led to the anchor, and guesses that the other notes of the same voice are answered in the same way, once or
 * repeatedly. Guesses whose impulses mostly meet no note of B are dropped, and the most promising of the rest go to the
 * strand GAE.
 */
public final class CandidateFinder {
    /**
     * The pitch rules, grouped so that those which lead to about the same notes are searched for together. Semitones
     * and scale steps are one family, for example. The families that allow least leeway come first.
     */
    private static final Collection<List<PitchRule>> RULE_FAMILIES = PitchRule.ALL.stream()
            .sorted(Comparator.comparingInt(rule -> Math.max(1, rule.leeway())))
            .collect(groupingBy(rule -> List.of(rule.sign(), Math.max(1, rule.leeway())), LinkedHashMap::new, toList()))
            .values();

    /**
     * A candidate before its input to the network is worked out. The higher its promise, the more of phrase B it meets.
     */
    private record Guess(
            TimeFilter filter, List<TimeFilter.Impulse> impulses, PitchRule rule, SourceNote source, double promise) {}

    private final Explanation explanation;
    private final Layout layout;
    private final Note anchor;
    private final List<Guess> guesses = new ArrayList<>();

    /** The selectors and chords for which a drone has already been guessed. */
    private final Set<Object> triedDrones = new HashSet<>();

    private CandidateFinder(Explanation explanation) {
        this.explanation = explanation;
        layout = explanation.layout();
        anchor = layout.b().get(explanation.anchor());
    }

    /**
     * Returns the candidates for an explanation's anchor, most promising first. The explanation must have an anchor.
     */
    public static List<Candidate> of(Explanation explanation) {
        CandidateFinder candidates = new CandidateFinder(explanation);
        Layout layout = explanation.layout();
        for (Origin origin : layout.scope().origins()) {
            for (SourceViews.View view : layout.views().distinctViews(origin)) {
                layout.views().sources(view).forEach(source -> candidates.guess(view, source));
            }
        }
        return candidates.guesses.stream()
                .sorted(Comparator.comparingDouble(
                        guess -> guess.filter().origin().cost() * SearchTuning.ORIGIN_COST_WEIGHT - guess.promise()))
                .limit(SearchTuning.MAX_CANDIDATES)
                .map(candidates::candidate)
                .toList();
    }

    private Candidate candidate(Guess guess) {
        int from = guess.source().pitch() - explanation.shiftFromC();
        int to = anchor.pitch() - explanation.shiftFromC();
        StrandInput input = new Factors(explanation, guess.filter(), guess.rule(), from, to).of(guess.impulses());
        int classes = pitchClassesOf(guess.filter());
        return new Candidate(guess.filter(), guess.impulses(), guess.rule(), from, to, classes, input);
    }

    /** Returns the pitch classes in C major of the notes that a filter takes, as bits. */
    private int pitchClassesOf(TimeFilter filter) {
        int classes = 0;
        for (SourceNote source : layout.sources(filter.selector(), filter.origin())) {
            classes |= 1 << Math.floorMod(source.pitch() - explanation.shiftFromC(), 12);
        }
        return classes;
    }

    /** Adds the guesses in which the anchor comes from one note of phrase A, as one selector and origin see it. */
    private void guess(SourceViews.View view, SourceNote source) {
        double delay = source.sinceOnset(anchor.onsetMillis());
        if (delay < -SearchTuning.EARLY_SLACKS * layout.measures().slackMillis()
                || delay > (layout.scope().onlyAtOnce() ? JudgeTuning.TOGETHER_MILLIS : SearchTuning.MAX_DELAY_MILLIS)
                || Math.abs(anchor.pitch() - source.pitch()) > SearchTuning.MAX_INTERVAL) {
            return;
        }
        // An origin other than the played key is there to give the chord's own notes, so the anchor must be whole
        // octaves from it, or the very pitch if a melody is moved along its chord. Other intervals may be counted only
        // from the root.
        boolean asPlayed = view.origin().equals(Origin.PLAYED);
        boolean isRoot = view.origin().countsFromRoot() && view.selector().equals(Selector.LOWEST);
        int interval = anchor.pitch() - source.pitch();
        boolean alongChord =
                view.origin().isMelody() && source.pitch() != source.note().pitch();
        if (!asPlayed && !isRoot && (alongChord ? interval : interval % 12) != 0) {
            return;
        }
        TimeFilter once = new TimeFilter(view.selector(), view.origin(), Math.max(0, delay), 0);
        List<TimeFilter.Impulse> impulses = once.impulses(layout);
        for (List<PitchRule> family : RULE_FAMILIES) {
            PitchRule rule = family.get(0);
            // A table would explain any phrase unless A has the whole scale, and the anchor comes from the latest
            // chord.
            boolean isWorthTrying = !rule.isTable()
                    || ((pitchClassesOf(once) & PitchClasses.C_MAJOR) == PitchClasses.C_MAJOR && isLatestChord(source));
            if (isWorthTrying
                    && (asPlayed ? rule.sign() == 1 || layout.chordCount() > 1 : rule.equals(PitchRule.SEMITONES))) {
                guess(once, impulses, source, family);
            }
        }
        if (layout.scope().allowsConditions() && !view.origin().folds()) {
            guessConditions(once, impulses, source);
        }
    }

    /**
     * Adds guesses with a condition. If the anchor's interval fits only some of the notes of phrase A, a condition such
     * as "below C4" may tell those notes from the rest.
     */
    private void guessConditions(TimeFilter once, List<TimeFilter.Impulse> impulses, SourceNote source) {
        int interval = anchor.pitch() - source.pitch();
        Set<Condition> tried = new HashSet<>();
        for (int leeway = 0; leeway <= (interval % 12 == 0 ? 0 : 1); leeway++) {
            BiPredicate<SourceNote, Note> isAnswer = answersNear(PitchRule.SEMITONES, interval, leeway);
            Map<Boolean, List<NoteContext>> keysByMatch = impulses.stream()
                    .collect(partitioningBy(
                            impulse -> TimeFilter.nearestAnswer(layout, impulse, isAnswer) != null,
                            mapping(impulse -> impulse.source().context(), toList())));
            int scale = PitchClasses.transpose(PitchClasses.C_MAJOR, explanation.shiftFromC());
            for (Condition condition : ConditionFinder.separating(
                    keysByMatch.getOrDefault(true, List.of()), keysByMatch.getOrDefault(false, List.of()), scale)) {
                if (condition.holds(source.context()) && tried.add(condition)) {
                    TimeFilter conditional = new TimeFilter(
                            new Selector.Where(once.selector(), condition), once.origin(), once.delay(), 0);
                    guess(
                            conditional,
                            conditional.impulses(layout),
                            source,
                            RULE_FAMILIES.iterator().next());
                }
            }
        }
    }

    /** Returns a test of whether a note of phrase B is within some semitones of where a rule leads a note of A. */
    private static BiPredicate<SourceNote, Note> answersNear(PitchRule rule, int base, int maxOffset) {
        return (from, note) -> Math.abs(note.pitch() - rule.alongLine(from.pitch(), base)) <= maxOffset;
    }

    /** Whether no later chord than the source's has begun by the time of the anchor. */
    private boolean isLatestChord(SourceNote source) {
        double latest = anchor.onsetMillis() + layout.measures().slackMillis();
        return layout.sources().stream().noneMatch(later -> later.chord() > source.chord() && later.onset() < latest);
    }

    /**
     * Adds the guesses for one family of pitch rules: the filter that sounds once, and each period with which it may
     * repeat.
     */
    private void guess(TimeFilter once, List<TimeFilter.Impulse> impulses, SourceNote source, List<PitchRule> family) {
        PitchRule rule = family.get(0);
        int base = rule.base(source.pitch(), anchor.pitch());
        // Whole octaves are the same in every scale, so rules that count in a scale are not tried for them.
        boolean isOctaves = rule.equals(PitchRule.SEMITONES) && base % 12 == 0;
        int maxOffset = isOctaves && !layout.scope().isPlain()
                ? 0
                : family.stream().mapToInt(PitchRule::leeway).max().orElseThrow();
        // A drone is the same from every note of a chord, so it is guessed from only one of them.
        if (rule.sign() == 0 && maxOffset == 0 && !triedDrones.add(List.of(once.selector(), source.chord()))) {
            return;
        }
        BiPredicate<SourceNote, Note> isAnswer = answersNear(rule, base, maxOffset);
        if (promise(impulses, isAnswer, SearchTuning.MIN_SHARE_AT_FIRST) == 0) {
            return;
        }
        List<TimeFilter> filters = new ArrayList<>(List.of(once.measured(layout, isAnswer)));
        for (double period : layout.scope().onlyAtOnce() ? List.<Double>of() : periodsToTry(filters.get(0), isAnswer)) {
            // The anchor may be a later repeat, if the first was a slip or fell on another strand's note. So the delay
            // is also tried with whole periods taken off.
            double turns = Math.floor((once.delay() + layout.measures().slackMillis()) / period);
            for (double delay : new double[] {once.delay(), Math.max(0, once.delay() - turns * period)}) {
                TimeFilter filter = once.withTimes(delay, period);
                if (filters.stream().noneMatch(known -> known.hasSameTimesAs(filter))) {
                    TimeFilter measured = filter.measured(layout, isAnswer);
                    if (filters.stream().noneMatch(known -> known.hasSameTimesAs(measured))) {
                        filters.add(measured);
                    }
                }
            }
        }
        for (TimeFilter filter : filters) {
            List<TimeFilter.Impulse> all = filter.impulses(layout);
            double promise = promise(all, isAnswer, SearchTuning.MIN_SHARE_MEASURED)
                    * (rule.isTable() ? SearchTuning.TABLE_PROMISE_FACTOR : 1);
            if (promise > 0 && (filter.period() == 0 || all.stream().anyMatch(impulse -> impulse.turn() > 0))) {
                family.stream()
                        .filter(each -> !isOctaves || each.leeway() == 0)
                        .forEach(each -> guesses.add(new Guess(filter, all, each, source, promise)));
            }
        }
    }

    /**
     * Scores some impulses by how many of them meet a note of phrase B, and above all by how few miss. Returns 0 if the
     * share that meet a note is below {@code minShare}. An impulse that is not due cannot miss.
     */
    private double promise(List<TimeFilter.Impulse> impulses, BiPredicate<SourceNote, Note> isAnswer, double minShare) {
        int matches = 0;
        int misses = 0;
        for (TimeFilter.Impulse impulse : impulses) {
            if (TimeFilter.nearestAnswer(layout, impulse, isAnswer) != null) {
                matches++;
            } else if (impulse.isDue()) {
                misses++;
            }
        }
        double share = (double) matches / Math.max(1, matches + misses);
        return share < minShare ? 0 : Math.pow(share, 4) * Math.sqrt(matches);
    }

    /**
     * Returns the periods that a strand may have. They are the times after which an answer's pitch comes again in
     * phrase B, under the keys that are held longest.
     */
    private List<Double> periodsToTry(TimeFilter once, BiPredicate<SourceNote, Note> isAnswer) {
        List<TimeFilter.Impulse> longestFirst = new ArrayList<>(once.impulses(layout));
        longestFirst.sort(Comparator.comparingDouble(
                impulse -> impulse.millis() - impulse.source().allowedUntil()));
        List<Double> periods = new ArrayList<>();
        Set<Integer> chords = new HashSet<>();
        for (TimeFilter.Impulse impulse : longestFirst) {
            Note first = TimeFilter.nearestAnswer(layout, impulse, isAnswer);
            if (first != null && chords.add(impulse.source().chord()) && chords.size() <= SearchTuning.PERIOD_CHORDS) {
                int end = layout.follower().firstNoteFrom(impulse.source().allowedUntil());
                int found = 0;
                for (int i = impulse.firstNote(); i < end && found < SearchTuning.PERIODS_PER_NOTE; i++) {
                    Note again = layout.b().get(i);
                    double period = (again.onsetMillis() - first.onsetMillis())
                            / impulse.source().stretch();
                    if (again.pitch() == first.pitch() && period >= SearchTuning.MIN_PERIOD_MILLIS) {
                        periods.add(period);
                        found++;
                    }
                }
            }
        }
        return periods;
    }
}

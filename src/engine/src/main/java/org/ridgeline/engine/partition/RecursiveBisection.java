package org.ridgeline.engine.partition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.engine.Parallel;
import org.ridgeline.engine.Progress;
import org.ridgeline.engine.collections.Incidence;

/**
 * Makes any number of parts by cutting in two, again and again. The cuts of one level run in parallel. Each level of
 * the log k sees every element once, and leaves room under the limit for those below it.
 */
final class RecursiveBisection {
    private RecursiveBisection() {}

    /** Elements that are to become the parts from {@code first} on. */
    private record Task(int[] members, int first, int parts) {}

    static int[] partition(Elements elements, PartitionGoal goal, Bisector bisector, Progress progress) {
        int[] parts = new int[elements.count()];
        int levels = levels(goal.parts());
        List<Task> tasks = List.of(new Task(elements.all(), 0, goal.parts()));
        for (int level = 0; level < levels; level++) {
            tasks = Parallel.map(
                            tasks,
                            progress.step((double) level / levels, (level + 1.0) / levels),
                            (task, own) -> split(elements, task, goal.limit(), bisector))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }
        tasks.forEach(task -> Arrays.stream(task.members()).forEach(element -> parts[element] = task.first()));
        return parts;
    }

    /** Halves parts until none is over the limit. Uneven weights can leave such. */
    static void splitHeavy(Elements elements, int[] parts, double limit, Bisector bisector) {
        int count = elements.weigh(parts).length;
        Incidence members = Incidence.uniform(parts, 1).inverse(count);
        Deque<int[]> open =
                IntStream.range(0, count).mapToObj(members::list).collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int[] part = open.pop();
            if (elements.weightOf(part) > limit) {
                List<Task> halves = split(elements, new Task(part, 0, 2), limit, bisector);
                for (int element : halves.get(1).members()) {
                    parts[element] = count;
                }
                count++;
                halves.forEach(half -> open.push(half.members()));
            }
        }
    }

    private static List<Task> split(Elements elements, Task task, double limit, Bisector bisector) {
        if (task.parts() == 1) {
            return List.of(task);
        }
        int[] members = task.members();
        int left = task.parts() / 2;
        int right = task.parts() - left;
        double total = elements.weightOf(members);
        double mean = total / task.parts();
        Bisector.Window window =
                new Bisector.Window(total - allowance(right, mean, limit), left * mean, allowance(left, mean, limit));
        int size = Math.max(left, Math.min(members.length - right, bisector.bisect(elements, members, window)));
        return List.of(
                new Task(Arrays.copyOf(members, size), task.first(), left),
                new Task(Arrays.copyOfRange(members, size, members.length), task.first() + left, right));
    }

    /** The room up to the limit is shared among the cuts that are still to come. */
    private static double allowance(int parts, double mean, double limit) {
        return parts * (mean + Math.max(0, limit - mean) / (levels(parts) + 1));
    }

    private static int levels(int parts) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(parts - 1);
    }
}

package org.ridgeline.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ridgeline.formats.files.DataFile;
import org.ridgeline.formats.request.Request;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;

/** What a process's command was given: the texts of its flags, by the names of its inputs and outputs. */
public record Flags(ProcessSpec process, Map<String, List<String>> texts) {
    public Optional<String> given(String name) {
        return texts.getOrDefault(name, List.of()).stream().findFirst();
    }

    /** The inputs and outputs that they ask for. */
    public Request request() {
        Request request = Request.local(process);
        process.inputs()
                .keySet()
                .forEach(name -> Optional.ofNullable(texts.get(name)).ifPresent(own -> request.giveTyped(name, own)));
        outputs().forEach(name -> given(name).ifPresent(file -> request.want(name, DataFile.parse(file))));
        given(ProcessFlags.PLOT_FIELD).ifPresent(request::plotBy);
        return request;
    }

    /** The names of all that can be written. */
    public Stream<String> outputs() {
        return Stream.concat(process.outputs().keySet().stream(), Stream.of(Run.PLOT));
    }
}

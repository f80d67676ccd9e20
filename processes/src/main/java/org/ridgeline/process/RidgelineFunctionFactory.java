package org.ridgeline.process;

import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.feature.NameImpl;
import org.geotools.filter.FunctionFactory;
import org.geotools.filter.capability.FunctionNameImpl;
import org.geotools.process.ProcessFactory;
import org.jspecify.annotations.Nullable;
import org.ridgeline.process.definition.ProcessSpec;
import org.ridgeline.process.definition.Run;
import org.ridgeline.process.live.LiveFunction;

/** Offers some of the processes to styles, under their own names. */
public final class RidgelineFunctionFactory implements FunctionFactory {
    static Stream<String> liveNames() {
        return Processes.all().stream()
                .filter(process -> process.declared().isLive())
                .map(ProcessSpec::name);
    }

    @Override
    public List<FunctionName> getFunctionNames() {
        return liveNames().map(RidgelineFunctionFactory::signature).toList();
    }

    @Override
    public @Nullable Function function(String name, List<Expression> arguments, @Nullable Literal fallback) {
        return function(new NameImpl(name), arguments, fallback);
    }

    @Override
    public @Nullable Function function(Name name, List<Expression> arguments, @Nullable Literal fallback) {
        return liveNames()
                .filter(process -> name.getURI().equals(Processes.NAMESPACE + ":" + process))
                .findFirst()
                .map(process -> new LiveFunction(signature(process), Processes.named(process), arguments, fallback))
                .orElse(null);
    }

    private static FunctionName signature(String process) {
        Name name = new NameImpl(Processes.NAMESPACE, process);
        ProcessFactory processes = new RidgelineProcessFactory();
        return new FunctionNameImpl(
                name,
                processes.getResultInfo(name, null).get(Run.RESULT),
                List.copyOf(processes.getParameterInfo(name).values()));
    }
}

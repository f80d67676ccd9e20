package org.ridgeline.formats.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.ridgeline.engine.BadInputException;
import org.ridgeline.engine.volume.Tetrahedra;
import org.ridgeline.formats.files.ReadBudget;
import org.ridgeline.formats.files.Sidecars;
import org.ridgeline.formats.mesh.Tokens.NumberType;
import org.ridgeline.process.definition.Warnings;

/** Reads tetrahedral meshes by their extensions. */
public final class MeshFiles {
    public static final Set<String> EXTENSIONS = Set.of("ele", "node", "msh", "vtk", "vtu");

    private MeshFiles() {}

    public static Tetrahedra read(Path file, Warnings warn) throws IOException {
        return read(file, new ReadBudget(), warn);
    }

    public static Tetrahedra read(Path file, ReadBudget memory, Warnings warn) throws IOException {
        MeshBuilder mesh = new MeshBuilder(memory);
        switch (Sidecars.extension(file)) {
            case "ele", "node" -> readTetGen(part(file, "node", memory), part(file, "ele", memory), mesh);
            case "msh" -> new GmshReader(Tokens.of(file, memory), mesh).read();
            case "vtk" -> new VtkReader(Tokens.of(file, memory), mesh).read();
            case "vtu" -> VtuReader.read(file, mesh, memory, warn);
            default -> throw new BadInputException("A mesh must be .ele with its .node, .msh, .vtk or .vtu.");
        }
        return mesh.build(warn);
    }

    private static Tokens part(Path file, String extension, ReadBudget memory) throws IOException {
        return Tokens.of(
                Sidecars.find(file, extension)
                        .orElseThrow(() -> new BadInputException("It needs the ." + extension + " file beside it.")),
                memory);
    }

    /** Nodes are found by their own numbers, so those may start from 0 or 1. */
    private static void readTetGen(Tokens nodes, Tokens cells, MeshBuilder mesh) {
        int nodeCount = nodes.count();
        if (nodes.number() != 3) {
            throw new BadInputException("Its nodes are not in three dimensions.");
        }
        if (nodes.line().matches("0*[1-9].*")) {
            mesh.skipArray(MeshBuilder.Unread.AT_NODES, "the attributes in the .node file");
        }
        for (int node = 0; node < nodeCount; node++) {
            mesh.addNode(nodes.number(), nodes.number(), nodes.number(), nodes.number());
            nodes.line();
        }
        int cellCount = cells.count();
        int cornerCount = cells.count();
        int attributes = cells.count();
        for (int cell = 0; cell < cellCount; cell++) {
            cells.line();
            cells.number();
            mesh.addTetrahedron(cell, cells.numbers(cornerCount, NumberType.INT32), 0);
            for (int i = 0; i < attributes; i++) {
                mesh.set("region", i, attributes, cell, cells.number());
            }
        }
        cells.line();
        if (cells.word().matches("\\d+")) {
            throw new BadInputException("It has more cells than the " + cellCount + " that its first line says.");
        }
    }
}

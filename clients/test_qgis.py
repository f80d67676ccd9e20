"""The plugin's algorithms and their dialogs."""

import json
from pathlib import Path

from qgis import core
from qgis.PyQt.QtWidgets import QLabel

from in_qgis import DEM, TOWERS, QgisCase, algorithm, installation, module, scratch_layer
from served import DATA

EYES = {"dem": DEM, "observers": TOWERS, "maxDistance": 1000}
CLICK = "746000,4053000 [EPSG:32616]"


class AlgorithmsTest(QgisCase):
    def test_the_example_in_every_help_runs_and_is_styled(self):
        for described in installation()[2].provider.algorithms():
            with self.subTest(described.name()):
                example = module("guide").example_of(described.process)
                self.assertIn(next(iter(example.values())).replace("test-data/", ""), described.shortHelpString())
                values = {name: value.replace("test-data", str(DATA)) for name, value in example.items()}
                result = self.results(described.name(), values)["result"]
                if described.name().startswith("prepare"):
                    self.assertEqual(Path(result).read_bytes()[:8], b"RIDGELIN")
                    continue
                layer = core.QgsProcessingUtils.mapLayerFromString(result, self.context)
                details = self.context.layerToLoadOnCompletionDetails(result)
                self.assertNotEqual(details.name, "Result")
                details.postProcessor().postProcessLayer(layer, None, None)
                if isinstance(layer, core.QgsRasterLayer):
                    self.assertEqual(layer.renderer().type(), "singlebandpseudocolor")
                else:
                    self.assertGreater(layer.featureCount(), 0)

    def test_a_clicked_point_counts_in_place_of_the_layer(self):
        eye = scratch_layer("Point?crs=EPSG:32616", ["POINT (746000 4053000)"])
        expected = self.column("area", "Viewshed", {**EYES, "observers": eye})
        self.assertEqual(self.column("area", "Viewshed", {**EYES, "observersPoint": CLICK}), expected)
        self.assertEqual(self.log.warnings, ["“An observer on the map” is used in place of “Observers”."])

    def test_an_openstreetmap_layer_goes_whole_and_a_table_needs_no_geometry(self):
        town = {"network": core.QgsVectorLayer(f"{DATA}/synthetic_town.osm|layername=lines", "town", "ogr"), "profile": "car"}
        stations = scratch_layer("Point?crs=EPSG:4326", ["POINT (-84.268 36.591)"], ["POINT (-84.238 36.615)"])
        trips = {**town, "sources": stations, "targets": stations}
        report = self.results("DistanceMatrix", {**trips, "report": "TEMPORARY_OUTPUT"})["report"]
        self.assertGreater(json.loads(Path(report).read_text())["restrictions"], 0)
        bridges = scratch_layer("None?field=id:integer", ["", 1], ["", 2], ["", 3], ["", 4])
        self.assertEqual(self.column("status", "DistanceMatrix", {**trips, "changes": bridges}), ["ok", "unreachable", "unreachable", "ok"])
        areas = self.layer("ServiceArea", {**town, "sources": stations, "limits": "60,120", "overlap": "split", "rings": True})
        module("styles").style(areas, module("process").output_of("ServiceArea"))
        self.assertEqual(areas.renderer().classAttribute(), "source")

    def test_a_choice_goes_by_its_number_name_or_label(self):
        def flags(name, values):
            return module("arguments").Arguments(algorithm(name), values, self.context).flags(None, self.folder, self.log)

        for value in (1, "1", 1.0, "heightNeeded", "Height needed", core.QgsProperty.fromExpression("2 - 1")):
            self.assertEqual(flags("VisibilityRaster", {"measure": value}), ["--measure=heightNeeded"])
        for value, text in ((0, "true"), (1, "false"), (True, "true"), (False, "false")):
            self.assertEqual(flags("VisibilityRaster", {"crop": value}), ["--crop=" + text])

    def test_choices_keep_their_released_numbers(self):
        released = {
            ("Route", "method"): "cch dijkstra bidirectional astar gridBounds arcFlags separator",
            ("Route", "noding"): "vertices crossings",
            ("Route", "pairing"): "all rows",
            ("GeodesicPath", "method"): "exact fastMarching dijkstra",
            ("GeodesicPath", "order"): "frontier spiral ellipse",
            ("LeastCostPath", "model"): "tobler naismith minetti distance",
            ("Partition", "method"): "auto separator geometric kd flow",
            ("Horizon", "strategy"): "auto sequential interval separator",
            ("Horizon", "north"): "true grid",
            ("Horizon", "zUnit"): "metre foot usFoot",
            ("VisibilityRaster", "measure"): "count heightNeeded",
        }
        for (name, field), choices in released.items():
            made = algorithm(name)
            numbers = [made.parameterDefinition(field).number_of(choice) for choice in choices.split()]
            self.assertEqual(numbers, list(range(len(numbers))), (name, field))

    def test_messages_name_the_fields_of_the_dialog(self):
        for values, message in (
            ({"observers": TOWERS}, "Give “DEM” or “TIN” or “Prepared terrain”."),
            ({**EYES, "observerHeight": -1}, "“Eye height” must be at least 0, not -1."),
            ({**EYES, "north": "up"}, "“North” must be one of true, grid, not up."),
            ({**EYES, "observersPoint": CLICK, "position": "POINT (1 2)"},
             "Give only one of “An observer on the map” and “Observer as WKT”."),
        ):
            self.assertEqual(algorithm("Viewshed").checkParameterValues({**values, "result": "memory:"}, self.context), (False, message))
        with self.assertRaisesRegex(core.QgsProcessingException, "“Least distance”.*“Greatest distance”"):
            self.results("Viewshed", {**EYES, "minDistance": 2000})

    def test_results_have_the_attributes_of_the_inputs(self):
        text = "--help; $(exit) <b> --dem"
        eye = scratch_layer("Point?crs=EPSG:32616&field=id:string&field=name:string", ["POINT (746000 4053000)", text, "Ås"])
        seen = next(self.layer("Viewshed", {**EYES, "observers": eye}).getFeatures())
        self.assertEqual((seen["observer"], seen["name"]), (text, "Ås"))
        self.assertEqual(self.log.progress(), 100)
        self.assertEqual(self.layer("Viewshed", {**EYES, "keepFields": ""}).fields().names(), ["fid", "observer", "area"])


class DialogsTest(QgisCase):
    def dialog(self, name):
        from processing.gui.AlgorithmDialog import AlgorithmDialog
        roads = core.QgsVectorLayer(str(DATA / "synthetic_roads.shp"), "roads")
        self.project.addMapLayers([core.QgsRasterLayer(DEM, "hills"), roads, core.QgsVectorLayer(TOWERS, "towers")])
        made = algorithm(name)
        return made.createCustomParametersWidget(None) or AlgorithmDialog(made)

    def test_the_main_inputs_come_first_and_the_rest_is_folded_away(self):
        dialog = self.dialog("Viewshed")
        labels = [wrapper.wrappedLabel() for wrapper in dialog.mainWidget().wrappers.values()]
        dialog.show()
        self.assertEqual(
            [label.text() for label in labels if isinstance(label, QLabel) and label.isVisible()],
            ["DEM", "Observers", "Or an observer on the map [optional]", "Target height (m)", "Eye height (m)",
             "Greatest distance (m) [optional]", "Viewshed", "Report of the run [optional]"],
        )
        dialog.close()

    def test_a_dialog_as_it_opens_gives_the_answer_of_the_defaults(self):
        values = self.dialog("Viewshed").createProcessingParameters()
        self.assertEqual(self.column("area", "Viewshed", values), self.column("area", "Viewshed", {"dem": DEM, "observers": TOWERS}))

    def test_prepared_data_stands_in_for_the_layer_that_a_dialog_has_chosen(self):
        index = self.results("PrepareRouting", {"network": str(DATA / "synthetic_roads.shp")})["result"]
        values = {**self.dialog("Route").createProcessingParameters(), "index": index, "sourcesPoint": CLICK}
        self.assertEqual(self.column("status", "Route", values), ["ok"] * 5)

    def test_every_input_has_a_field_and_every_algorithm_is_easy_to_find(self):
        for process in json.loads((installation()[0] / "plugins/ridgeline/processes.json").read_text("utf-8")):
            with self.subTest(process["name"]):
                made = algorithm(process["name"])
                fields = {field.name(): field for field in made.parameterDefinitions()}
                self.assertLessEqual({given["name"] for given in process["inputs"] + process["outputs"]} - {"name"}, set(fields))
                for given in process["inputs"]:
                    if given["type"] == "layer" and given["description"].startswith("Points to"):
                        self.assertEqual(fields[given["name"] + "Point"].type(), "point")
                self.assertFalse(made.parameterDefinitions()[0].flags() & core.QgsProcessingParameterDefinition.FlagOptional)
                self.assertGreater(len(made.tags()), 2)
                self.assertFalse(made.icon().pixmap(16).isNull())
                self.assertNotIn("`", made.shortHelpString() + "".join(field.help() for field in fields.values()))

"""A layer gives the same answer however QGIS holds it, and results arrive whole."""

import contextlib
import os
import shutil
import struct
import tempfile
from pathlib import Path
from unittest import mock

import numpy
from osgeo import gdal
from qgis import core

from in_qgis import DEM, PLACES, TOWERS, QgisCase, algorithm, module, scratch_layer

EYE = {"observersPoint": "746000,4053000 [EPSG:32616]", "observerHeight": 30, "maxDistance": 3000}


class OutputsTest(QgisCase):
    def test_a_raster_arrives_with_its_cells_or_is_refused_in_every_format_that_the_dialog_offers(self):
        made = self.results("VisibilityRaster", {**EYE, "dem": DEM, "crop": True})["result"]
        cells = gdal.Open(made).ReadAsArray()
        arrived = set()
        for extension in core.QgsRasterFileWriter.supportedFormatExtensions():
            copy = Path(tempfile.mkdtemp(dir=self.folder), "made.tif")
            shutil.copy(made, copy)
            with self.subTest(extension), contextlib.suppress(core.QgsProcessingException):
                place = module("rasters").deliver(copy, str(self.folder / f"as_{extension}.{extension}"))
                shutil.rmtree(copy.parent)
                numpy.testing.assert_array_equal(gdal.Open(place).ReadAsArray(band_list=[1]), cells)
                arrived.add(extension)
        self.assertLessEqual({"tif", "vrt", "gpkg", "img"}, arrived)

    def test_a_raster_joins_the_layers_of_a_geopackage(self):
        package = str(self.folder / "study.gpkg")
        self.results("Viewshed", {**EYE, "dem": DEM, "result": f"ogr:dbname='{package}' table=\"seen\" (geom)"})
        for height in (2, 30):
            wanted = core.QgsProcessingOutputLayerDefinition(package, self.project)
            place = self.results("VisibilityRaster", {**EYE, "dem": DEM, "observerHeight": height, "result": wanted})["result"]
        expected = self.results("VisibilityRaster", {**EYE, "dem": DEM})["result"]
        numpy.testing.assert_array_equal(gdal.Open(place).ReadAsArray(), gdal.Open(expected).ReadAsArray())
        self.assertTrue(self.context.willLoadLayerOnCompletion(place))
        self.assertEqual(core.QgsVectorLayer(package + "|layername=seen").featureCount(), 1)

    def test_several_observers_get_a_horizon_file_each(self):
        first = self.results("HorizonProfile", {"dem": DEM, "observers": TOWERS, "pvsyst": str(self.folder / "site.hor")})["pvsyst"]
        files = sorted(self.folder.glob("site_*.hor"))
        self.assertEqual((len(files), str(files[0])), (5, first))


class RastersTest(QgisCase):
    def setUp(self):
        super().setUp()
        self.feet = str(self.folder / "feet.tif")
        gdal.Translate(self.feet, DEM, outputType=gdal.GDT_Float32, scaleParams=[[0, 0.3048, 0, 1]])
        dataset = gdal.Open(self.feet, gdal.GA_Update)
        dataset.GetRasterBand(1).SetUnitType("ft")

    def translated(self, name, options=""):
        gdal.Translate(str(self.folder / name), self.feet, options=options)
        return core.QgsRasterLayer(str(self.folder / name))

    def file_of(self, layer):
        return module("rasters").Raster(layer).file(Path(tempfile.mkdtemp(dir=self.folder), "copy.tif"), self.log)

    def test_a_dem_in_feet_gives_one_area_in_every_form(self):
        with_user_nodata = self.translated("user.tif")
        with_user_nodata.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(-5, -5)])
        with_set_crs = self.translated("wrong.tif", "-a_srs EPSG:3857")
        with_set_crs.setCrs(core.QgsCoordinateReferenceSystem("EPSG:4326"))
        expected, = self.column("area", "Viewshed", {**EYE, "dem": DEM})
        for layer in (self.translated("feet.vrt"), with_user_nodata, with_set_crs):
            with self.subTest(layer.source()):
                self.assertAlmostEqual(self.column("area", "Viewshed", {**EYE, "dem": layer})[0] / expected, 1, places=4)

    def test_only_what_the_engine_decodes_goes_uncopied(self):
        for compression in ("NONE", "LZW", "DEFLATE", "LERC", "LERC_DEFLATE", "LZMA"):
            layer = self.translated(compression + ".tif", "-co COMPRESS=" + compression)
            file = self.file_of(layer)
            self.assertEqual(file == layer.source(), not compression.startswith(("LERC", "LZMA")), compression)
            self.assertEqual(gdal.Open(file).ReadRaster(), gdal.Open(self.feet).ReadRaster())
        self.assertNotEqual(self.file_of(self.translated("disguised.tif", "-of HFA")), str(self.folder / "disguised.tif"))

    def test_a_negative_pixel_scale_is_read_as_qgis_shows_it(self):
        _, width, _, _, _, height = gdal.Open(self.feet).GetGeoTransform()
        whole, scale = Path(self.feet).read_bytes(), struct.pack("<2d", width, -height)
        self.assertIn(scale, whole)
        mirrored = self.folder / "mirrored.tif"
        mirrored.write_bytes(whole.replace(scale, struct.pack("<2d", width, height)))
        self.assertEqual(*(self.column("area", "Viewshed", {**EYE, "dem": dem}) for dem in (str(mirrored), self.feet)))

    def test_a_copy_has_the_voids_that_qgis_shows(self):
        layer = self.translated("scaled.tif", "-ot Int16 -a_scale 0.5 -a_offset 10 -a_nodata 2001")
        provider = layer.dataProvider()
        provider.setUseSourceNoDataValue(1, False)
        provider.setUserNoDataValue(1, [core.QgsRasterRange(900, 1000), core.QgsRasterRange(1500, numpy.nan)])
        copy = gdal.Open(self.file_of(layer))
        band = copy.GetRasterBand(1)
        self.assertEqual((band.GetScale(), band.GetOffset(), band.GetNoDataValue()), (0.5, 10, None))
        shown = provider.block(1, layer.extent(), layer.width(), layer.height())
        voids = numpy.isnan(numpy.frombuffer(band.ReadRaster(), numpy.float64))
        self.assertTrue(0 < voids.sum() < len(voids))
        self.assertEqual(voids.tolist(), [shown.isNoData(cell) for cell in range(len(voids))])

    def test_a_raster_that_only_qgis_reads_is_copied_too(self):
        source, formula = core.QgsRasterLayer(DEM), core.QgsRasterDataProvider.VirtualRasterParameters()
        named = core.QgsRasterDataProvider.VirtualRasterInputLayers()
        named.name, named.uri, named.provider = "dem", DEM, "gdal"
        formula.crs, formula.extent, formula.width, formula.height = source.crs(), source.extent(), source.width(), source.height()
        formula.formula, formula.rInputLayers = '"dem@1" * 2', [named]
        doubled = core.QgsRasterLayer(core.QgsRasterDataProvider.encodeVirtualRasterProviderUri(formula), "doubled", "virtualraster")
        copy, original = (gdal.Open(file).ReadRaster(buf_type=gdal.GDT_Float64) for file in (self.file_of(doubled), DEM))
        numpy.testing.assert_array_equal(numpy.frombuffer(copy), 2 * numpy.frombuffer(original))

    def test_a_copy_keeps_a_turned_grid(self):
        turned = (746000, 30, 10, 4053000, 10, -30)
        gdal.Translate(str(self.folder / "turned.vrt"), self.feet, outputSRS="EPSG:32616").SetGeoTransform(turned)
        copy = gdal.Open(self.file_of(core.QgsRasterLayer(str(self.folder / "turned.vrt"))))
        numpy.testing.assert_allclose(copy.GetGeoTransform(), turned)

    def test_guesses_arrive_with_the_result(self):
        values = {**EYE, "dem": self.translated("two.vrt", "-b 1 -b 1")}
        self.assertEqual(self.column("assumed", "Viewshed", values), ["firstBand"])
        for name in ("seen.tif", "seen.img"):
            result = self.results("VisibilityRaster", {**values, "result": str(self.folder / name)})["result"]
            self.assertEqual(gdal.Open(result).GetMetadataItem("assumed"), "firstBand")


class FeaturesTest(QgisCase):
    def towers(self, name, id_field="other"):
        rows = [[f"POINT ({x} {y})", f"t{row}", None] for row, (x, y) in enumerate(PLACES, 1)]
        layer = scratch_layer(f"Point?crs=EPSG:32616&field=name:string&field={id_field}:integer", *rows)
        if name:
            options = core.QgsVectorFileWriter.SaveVectorOptions()
            options.driverName = core.QgsVectorFileWriter.driverForExtension(Path(name).suffix)
            core.QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(self.folder / name), self.context.transformContext(), options)
            layer = core.QgsVectorLayer(str(self.folder / name))
        return self.project.addMapLayer(layer)

    def selection(self, layer):
        layer.selectByExpression("name in ('t3', 't5')")
        return core.QgsProcessingFeatureSourceDefinition(layer.id(), True)

    def sent(self, observers):
        arguments = module("arguments").Arguments(algorithm("Viewshed"), {"observers": observers, "keepFields": ""}, self.context)
        flag, = arguments.flags(None, Path(tempfile.mkdtemp(dir=self.folder)), self.log)
        return sorted((row["id"], row["name"]) for row in core.QgsVectorLayer(flag.partition("=")[2]).getFeatures())

    def test_selected_features_keep_their_numbers(self):
        for name, id_field in (("", "other"), ("a.gpkg", "other"), ("b.shp", "other"), ("c.geojson", "other"), ("d.shp", "id")):
            with self.subTest(name):
                self.assertEqual(self.sent(self.selection(self.towers(name, id_field))), [(3, "t3"), (5, "t5")])

    def test_so_do_those_left_by_a_filter_or_a_deletion(self):
        filtered, thinned = self.towers("a.shp"), self.towers("b.gpkg")
        filtered.setSubsetString("name in ('t3', 't5')")
        thinned.dataProvider().deleteFeatures([1, 2, 4])
        for layer in (filtered, thinned):
            self.assertEqual(self.sent(layer), [(3, "t3"), (5, "t5")])

    def test_results_have_those_numbers_and_keys_may_repeat_in_a_geopackage(self):
        towers = self.selection(self.towers("a.gpkg"))
        links = self.layer("LineOfSight", {"dem": DEM, "observers": towers, "targets": towers, "result": str(self.folder / "links.gpkg")})
        self.assertEqual(
            sorted((link["observer"], link["fid_2"], link["t_fid"], link["t_name"]) for link in links.getFeatures()),
            [(3, 3, 3, "t3"), (3, 3, 5, "t5"), (5, 5, 3, "t3"), (5, 5, 5, "t5")],
        )

    def test_a_layer_with_no_crs_is_in_the_terrains(self):
        eye = scratch_layer("Point", ["POINT (-84.25 36.6)"])
        eye.setCrs(core.QgsCoordinateReferenceSystem())
        self.assertEqual(self.column("observer", "Viewshed", {"dem": DEM, "observers": eye, "maxDistance": 300}), [1])

    def test_nothing_is_open_when_its_folder_is_deleted(self):
        still_open, delete = [], tempfile.TemporaryDirectory.cleanup

        def note_and_delete(folder):
            files = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
            still_open.append([file for file in files if file.startswith(os.path.realpath(folder.name))])
            delete(folder)

        gdal.Translate(str(self.folder / "dem.vrt"), DEM)
        values = {"dem": str(self.folder / "dem.vrt"), "observers": TOWERS, "maxDistance": 300}
        with mock.patch.object(tempfile.TemporaryDirectory, "cleanup", note_and_delete):
            self.results("Viewshed", values)
            self.results("VisibilityRaster", {**values, "result": str(self.folder / "seen.img")})
            with self.assertRaises(core.QgsProcessingException):
                self.results("Viewshed", {**values, "result": str(self.folder / "no such folder/seen.gpkg")})
        self.assertEqual(still_open, [[], [], []])

<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>live-viewshed</Name>
    <UserStyle>
      <Title>On a DEM: the viewshed from env=position:POINT(lon lat);height:metres;radius:metres</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="ridgeline:Viewshed">
            <ogc:Function name="parameter">
              <ogc:Literal>dem</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>position</ogc:Literal>
              <ogc:Function name="strConcat">
                <ogc:Literal>SRID=4326;</ogc:Literal>
                <ogc:Function name="env">
                  <ogc:Literal>position</ogc:Literal>
                  <ogc:Literal>POINT (-84.25 36.6)</ogc:Literal>
                </ogc:Function>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>observerHeight</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>height</ogc:Literal>
                <ogc:Literal>10</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>maxDistance</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>radius</ogc:Literal>
                <ogc:Literal>5000</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">#D55E00</CssParameter>
              <CssParameter name="fill-opacity">0.5</CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#222222</CssParameter>
              <CssParameter name="stroke-width">0.3</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
          <!-- A result has this field only if the run had to guess. -->
          <TextSymbolizer>
            <Label><ogc:PropertyName>assumed</ogc:PropertyName></Label>
            <LabelPlacement><PointPlacement/></LabelPlacement>
            <Halo/>
            <VendorOption name="goodnessOfFit">0</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>

<?xml version="1.0" ?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>live-horizon</Name>
    <UserStyle>
      <Title>On a DEM: the horizon from env=position:POINT(lon lat);height:metres;radius:metres</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="ridgeline:Horizon">
            <ogc:Function name="parameter">
              <ogc:Literal>dem</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>observers</ogc:Literal>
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
                <ogc:Literal>30000</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#0072B2</CssParameter>
              <CssParameter name="stroke-width">2.5</CssParameter>
              <CssParameter name="stroke-linejoin">round</CssParameter>
              <CssParameter name="stroke-linecap">round</CssParameter>
            </Stroke>
          </LineSymbolizer>
          <!-- A result has this field only if the run had to guess. -->
          <TextSymbolizer>
            <Label><ogc:PropertyName>assumed</ogc:PropertyName></Label>
            <LabelPlacement><PointPlacement/></LabelPlacement>
            <Halo/>
            <VendorOption name="group">true</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>

"""The simplified criteria against flutter of Airframe and Equipment Engineering Report No. 45."""

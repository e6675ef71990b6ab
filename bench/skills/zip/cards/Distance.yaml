speech: That is {{round (distance (getZipcode inputs.from) (getZipcode inputs.to) units="miles")}} miles.

"""Writes pvlib's results for some made-up weather: python make_hours.py > hours.csv"""

import pandas as pd
import pvlib
from pvlib import atmosphere, iam, inverter, irradiance, pvsystem, solarposition, temperature

# Latitude, longitude, tilt, azimuth, roof-integrated.
ARRAYS = [
    (53.55, 9.99, 35, 180, False),  # Hamburg
    (48.14, 11.58, 45, 90, True),  # Munich
    (51.46, 7.01, 90, 250, False),  # Essen
    (39.73, -105.18, 10, 200, False),  # Denver
    (-33.92, 18.42, 30, 0, True),  # Cape Town
]

# Local mean time, clearness index, diffuse fraction, air temperature in °C, wind at 10 m in m/s.
HOURS = [
    ("2018-01-15 12:30", 0.15, 1.00, -4, 6.0),
    ("2018-03-20 09:30", 0.45, 0.75, 5, 3.0),
    ("2018-04-25 12:30", 0.80, 0.10, 8, 8.0),
    ("2018-06-21 08:30", 0.60, 0.40, 17, 0.0),
    ("2018-07-30 13:30", 0.75, 0.20, 34, 1.0),
    ("2018-09-23 16:30", 0.65, 0.35, 19, 2.0),
    ("2018-10-28 10:30", 0.35, 0.90, 11, 4.5),
    ("2018-12-21 11:30", 0.55, 0.60, 0, 2.5),
]

HEADER = f"""\
# Made-up weather with the results of pvlib {pvlib.__version__}, written by make_hours.py.
# zenith, sun_azimuth (degrees): solarposition.spa_python, without refraction.
# dni_extra (W/m2): irradiance.get_extra_radiation, by Spencer, with a solar constant of 1367.
# poa (W/m2): irradiance.get_total_irradiance, by Perez, with an albedo of 0.2 and atmosphere.get_relative_airmass.
# cell (C): temperature.noct_sam, 18 % efficiency; NOCT 49 C, or if integrated 45 C with a standoff of 1 inch.
# ac (W per kWp): iam.martin_ruiz, pvsystem.pvwatts_dc at -0.47 %/K, 14 % losses, and inverter.pvwatts at 96 % with
# a DC/AC ratio of 1.3. The angles for diffuse light (Brandemuehl and Beckman) are the script's, as pvlib has others."""


def results(latitude, longitude, tilt, azimuth, integrated, local_time, clearness, diffuse_fraction, air, wind):
    utc = pd.Timestamp(local_time, tz="UTC") - pd.Timedelta(hours=round(longitude / 15))
    sun = solarposition.spa_python(utc, latitude, longitude).iloc[0]
    dni_extra = irradiance.get_extra_radiation(utc, solar_constant=1367, method="spencer")
    cos_zenith = pvlib.tools.cosd(sun.zenith)
    ghi = round(clearness * dni_extra * cos_zenith)
    dhi = round(diffuse_fraction * ghi)

    poa = irradiance.get_total_irradiance(
        tilt, azimuth, sun.zenith, sun.azimuth, dni=(ghi - dhi) / cos_zenith, ghi=ghi, dhi=dhi, dni_extra=dni_extra,
        airmass=atmosphere.get_relative_airmass(sun.zenith), albedo=0.2, model="perez",
    )
    mounting = {"noct": 45, "mount_standoff": 1} if integrated else {"noct": 49}
    cell = temperature.noct_sam(poa["poa_global"], air, wind, module_efficiency=0.18, **mounting)

    effective = (
        poa["poa_direct"] * iam.martin_ruiz(irradiance.aoi(tilt, azimuth, sun.zenith, sun.azimuth))
        + poa["poa_sky_diffuse"] * iam.martin_ruiz(59.7 - 0.1388 * tilt + 0.001497 * tilt**2)
        + poa["poa_ground_diffuse"] * iam.martin_ruiz(90 - 0.5788 * tilt + 0.002693 * tilt**2)
    )
    dc = pvsystem.pvwatts_dc(effective, cell, pdc0=1000, gamma_pdc=-0.0047) * (1 - 0.14)
    ac = inverter.pvwatts(dc, pdc0=1000 / 1.3 / 0.96, eta_inv_nom=0.96)

    return (
        f"{latitude},{longitude},{tilt},{azimuth},{integrated:d},{utc:%Y-%m-%dT%H:%MZ},{ghi},{dhi},{air},{wind},"
        f"{sun.zenith:.5f},{sun.azimuth:.5f},{dni_extra:.3f},{poa['poa_global']:.3f},{cell:.3f},{ac:.3f}"
    )


print(HEADER)
print("latitude,longitude,tilt,azimuth,integrated,utc,ghi,dhi,air,wind,zenith,sun_azimuth,dni_extra,poa,cell,ac")
for array in ARRAYS:
    for hour in HOURS:
        print(results(*array, *hour))

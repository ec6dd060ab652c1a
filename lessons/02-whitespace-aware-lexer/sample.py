def water(plants):
    for plant in plants:  
        plant.soak()
    return plants
